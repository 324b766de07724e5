// Forces functions down the branches that no test takes, and sees what they have lost when they return.
import { distinct, getOrCreate, unique } from '../../model/collections.js';
import type { Forced } from '../../model/detours.js';
import type { LineRow } from '../../system/line-program.js';
import { runProgram } from '../../system/process.js';
import { DETOUR, ORDER, SPOT } from '../../system/protocol.js';
import type { Ended, Guide } from './guide.js';
import { signatureOf } from './signatures.js';
import { spotsOf, type Compiled, type Spot } from './spots.js';

/** A function may hold something only later, as in a loop. So a branch is forced the first, second, fourth time and so on. */
const MOST_VISITS = 32;
const [MOST_FUNCTIONS, MOST_FORCINGS] = [40, 120];

interface Branch {
  address: number;
  /** Where its untaken side begins, and that side's first statement. */
  target: number;
  row: LineRow;
}

async function branchesIn(
  { object, start, end, rows }: Compiled,
  isUntaken: (row: LineRow) => boolean,
): Promise<Branch[]> {
  const range = [`--start-address=${start}`, `--stop-address=${end}`];
  const { stdout } = await runProgram([
    'objdump',
    '--disassemble',
    '--no-show-raw-insn',
    ...range,
    object.path,
  ]);
  const instructions = [...stdout.matchAll(/^ *([\da-f]+):\t(\w+) *([\da-f]*)/gm)].map(
    ([, address = '', name = '', operand = '']) => ({
      address: parseInt(address, 16),
      name,
      target: parseInt(operand, 16),
    }),
  );
  const [byAddress, starts] = [
    new Map(instructions.map((one) => [one.address, one])),
    new Map(rows.map((row) => [row.start, row])),
  ];
  return instructions.flatMap(({ address, name, target }, at) =>
    (/^j(?!mp)/.test(name) ? [target, instructions[at + 1]?.address ?? 0] : []).flatMap((side) => {
      // A side may begin with a jump that has no line of its own.
      const onward = byAddress.get(side);
      const row = starts.get(side) ?? (onward?.name === 'jmp' ? starts.get(onward.target) : undefined);
      return row && isUntaken(row) ? { address, target: side, row } : [];
    }),
  );
}

/** Each jump gets a spot of its own. */
function spotsWith(within: Compiled, branches: Branch[]): Spot[] {
  const jumps = unique(branches.map(({ address }) => address));
  return spotsOf(within, (_, at) => SPOT.product | SPOT.step | (at === 0 ? SPOT.first : 0)).flatMap(
    (spot) => {
      const starts = unique([
        spot.start,
        ...jumps.filter((address) => spot.start <= address && address < spot.end),
      ]);
      return starts.map((start, at) => ({
        ...spot,
        start,
        end: starts[at + 1] ?? spot.end,
        flags: spot.flags | SPOT.aim | (jumps.includes(start) ? SPOT.branch : 0),
      }));
    },
  );
}

/** What the forced detour lost, and the control did not. */
function originsIn(forced: Ended, control: Ended): number[] {
  const anyway = control.origins.map((spot) => spot?.line ?? 0);
  return forced.origins.flatMap((spot) => {
    const at = anyway.indexOf(spot?.line ?? 0);
    return at < 0 ? (spot?.line ?? 0) : (anyway.splice(at, 1), []);
  });
}

/** `forced` gives the results, once the test has run with these spots and this guide. */
export async function forcing(
  all: Compiled[],
  isUntaken: (row: LineRow) => boolean,
): Promise<{ spots: Spot[]; guide: Guide; forced: () => Forced[] }> {
  const branches = new Map<Compiled, Branch[]>();
  for (const within of all
    .filter(({ isTest, rows }) => !isTest && rows.some(isUntaken))
    .slice(0, MOST_FUNCTIONS))
    branches.set(within, await branchesIn(within, isUntaken));
  const visits = new Map<Spot, { count: number }>();
  const results: Forced[] = [];
  let forcings = 0;
  const guide: Guide = async (stop) => {
    const { within, start, line } = stop.spot;
    const count = ++getOrCreate(visits, stop.spot, () => ({ count: 0 })).count;
    const isDue = count === 1 || ((count & (count - 1)) === 0 && forcings < MOST_FORCINGS);
    if (!isDue || count > MOST_VISITS) return count < MOST_VISITS;
    forcings++;
    const resultRegisters = { results: signatureOf(within)?.results ?? 2 };
    const control = await stop.detour({ kind: ORDER.control, ...resultRegisters });
    if (control.end !== DETOUR.returned) return false;
    const sides = branches.get(within) ?? [];
    for (const { target, row } of sides.filter(({ address }) => address === start)) {
      const ended = await stop.detour({ kind: ORDER.jump, target: target - start, ...resultRegisters });
      const ran = unique(
        ended.ran.flatMap((spot) => (spot.within === within && spot.file === row.file ? spot.line : [])),
      );
      if (ended.end === DETOUR.returned)
        results.push({
          file: row.file,
          from: line,
          to: row.line,
          ran,
          origins: unique(originsIn(ended, control)),
        });
    }
    return true;
  };
  const spots = [...branches].flatMap(([within, own]) => (own.length > 0 ? spotsWith(within, own) : []));
  return { spots, guide, forced: () => distinct(results) };
}
