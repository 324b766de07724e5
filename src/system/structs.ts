// Writes and reads the structs of runtime/protocol.h, all of whose fields have four bytes.

interface Layout<Field extends string> {
  bytes: number;
  offsets: Record<Field, number>;
}

export function bytesOf<Field extends string>(
  { bytes, offsets }: Layout<Field>,
  records: Partial<Record<Field, number>>[],
): Buffer {
  const fields = Object.keys(offsets) as Field[];
  const all = Buffer.alloc(records.length * bytes);
  for (const [at, record] of records.entries())
    for (const field of fields) all.writeUInt32LE((record[field] ?? 0) >>> 0, at * bytes + offsets[field]);
  return all;
}

/** The first `count` numbers of a field. */
export function numbersIn<Field extends string>(
  { offsets }: Layout<Field>,
  struct: Buffer,
  field: Field,
  count = 1,
): number[] {
  return Array.from({ length: count }, (_, at) => struct.readUInt32LE(offsets[field] + at * 4));
}
