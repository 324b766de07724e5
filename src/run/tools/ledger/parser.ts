// Reads the file that runtime/ledger/report.c writes for one process.
import { basename } from 'node:path';
import * as z from 'zod';
import { getOrCreate } from '../../../model/collections.js';
import type { XmlFrame } from '../common/valgrind-xml.js';

const MOST_FRAMES = 256;

const [count, flag, stack] = [z.number(), z.number().transform(Boolean), z.number().optional()];

const waysSchema = z
  .array(
    z.object({
      ...{ stack: count, slot: count, frameSize: count, isInside: flag },
      steps: z.array(z.object({ offset: count, room: count })),
    }),
  )
  .optional();

const entrySchema = z.object({
  is: z.literal('entry'),
  ...{ kind: count, fate: count, isIndirect: flag, count, bytes: count, indirectBytes: count },
  ...{ acquired: stack, of: count, ordinals: z.array(count), path: z.string().optional() },
  ...{ holderObject: z.string().optional(), holderName: z.string().optional() },
  ...{ last: stack, moment: count, lines: z.array(count), isMember: flag, variable: stack, counted: stack },
  ...{ detached: stack, detachedMoment: count, previous: stack, wasDismantled: flag, stored: stack },
  ...{
    givenUp: stack,
    giver: stack,
    givenUpBy: count,
    isGivenUpForSure: flag,
    isTakenBack: flag,
    isReplaced: flag,
    isHandedOn: flag,
    wasTaken: flag,
  },
  cycle: z.array(z.object({ writer: stack, counted: stack, target: stack })),
  ways: waysSchema,
  previousWays: waysSchema,
  previousLines: z.array(count).optional(),
  waysLines: z.array(count).optional(),
  detachedWays: waysSchema,
  taken: stack,
});
const releaseSchema = z.object({
  is: z.literal('release'),
  kind: count,
  count,
  acquired: stack,
  released: stack,
});
const accessSchema = z.object({
  is: z.literal('access'),
  kind: count,
  count,
  stack,
  acquired: stack,
  released: stack,
});
const recordSchema = z.discriminatedUnion('is', [
  entrySchema,
  releaseSchema,
  accessSchema,
  z.object({
    is: z.literal('code'),
    pc: count,
    address: count,
    object: z.string(),
    frames: z.array(z.string()),
  }),
  z.object({ is: z.literal('trial'), stack }),
  z.object({ is: z.literal('stack'), id: count, pc: count, callers: count, calls: count }),
]);

export type Entry = z.infer<typeof entrySchema>;

export interface ProcessLedger {
  entries: Entry[];
  releases: z.infer<typeof releaseSchema>[];
  accesses: z.infer<typeof accessSchema>[];
  /** In a trial: the stack of the call that failed. */
  failedCall: number | undefined;
  /** Every frame that its stacks have. */
  frames: XmlFrame[];
  /** A stack's instructions, innermost first. Each has a frame for every function that is inlined there. */
  stackOf(id: number | undefined): { frames: XmlFrame[]; calls: number; address: number }[];
}

function frameIn(text: string, object: string): XmlFrame {
  const [, address = '', rest = ''] = /^(0x\w+): (.*)$/s.exec(text) ?? [];
  const [, name = rest, path, line] =
    /^(.*?) \((\/.*|[^()]*):(\d+)\)$/s.exec(rest) ?? /^(.*) \(in \/.*\)$/s.exec(rest) ?? [];
  return {
    address,
    function: name === '???' ? undefined : name,
    path,
    line: Number(line) || undefined,
    // Valgrind's stand-ins were copied to our folder, and are still not the project's.
    object: basename(object).startsWith('vgpreload_') ? `/${basename(object)}` : object || undefined,
  };
}

/** Returns nothing for a file that was not written to its end. */
export function parseLedger(text: string): ProcessLedger | undefined {
  const lines = text.trimEnd().split('\n');
  if (lines.pop() !== '{"is":"end"}') return undefined;
  const records = lines.map((line) => recordSchema.parse(JSON.parse(line)));
  const code = new Map(
    records.flatMap((record) =>
      record.is === 'code'
        ? [
            [
              record.pc,
              {
                address: record.address,
                frames: record.frames.map((frame) => frameIn(frame, record.object)),
              },
            ],
          ]
        : [],
    ),
  );
  const nodes = new Map(records.flatMap((record) => (record.is === 'stack' ? [[record.id, record]] : [])));
  const stacks = new Map<number, ReturnType<ProcessLedger['stackOf']>>();
  return {
    entries: records.filter((record) => record.is === 'entry'),
    releases: records.filter((record) => record.is === 'release'),
    accesses: records.filter((record) => record.is === 'access'),
    failedCall: records.find((record) => record.is === 'trial')?.stack,
    frames: [...code.values()].flatMap(({ frames }) => frames),
    stackOf: (id = 0) =>
      getOrCreate(stacks, id, () => {
        const steps = [];
        for (let node = nodes.get(id); node && steps.length < MOST_FRAMES; node = nodes.get(node.callers))
          steps.push({ address: 0, frames: [], ...code.get(node.pc), calls: node.calls });
        return steps;
      }),
  };
}
