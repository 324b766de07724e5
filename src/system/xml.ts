const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** Only XML's own five entities are decoded. The copy keeps a short text from pinning the large one that it was cut from. */
export function decodeXml(text: string): string {
  return Buffer.from(
    text.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => ENTITIES[name] ?? ''),
  ).toString();
}
