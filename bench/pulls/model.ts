// A project as a list of functions, so that changes to it can be combined freely.

/** Marks the line on which a planted defect must be reported. It never reaches the project. */
export const HERE = '@here';

export interface Unit {
  name: string;
  file: string;
  text: string;
}

export interface Model {
  units: Unit[];
  /** Each case's name, and the call that it makes. */
  cases: [string, string][];
  level: 0 | 2;
  extraTest: boolean;
  /** Applied to every path and text at the end. */
  renames: [RegExp, string][];
}

export type Random = (below: number) => number;
export type Change = (model: Model, random: Random) => void;

export interface Language {
  name: string;
  create(level: 0 | 2, random: Random): Model;
  render(model: Model): Record<string, string>;
  refactors: Record<string, Change>;
  defects: Record<string, { kind: string; plant: Change }>;
}

export function seeded(seed: number): Random {
  let state = seed * 7919 + 1;
  return (below) => (state = (state * 48271) % 2147483647) % below;
}

export function shuffle<T>(items: T[], random: Random): T[] {
  return items
    .map((item) => ({ item, key: random(1e6) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
}

export function unit(model: Model, name: string): Unit {
  const found = model.units.find((item) => item.name === name);
  if (!found) throw new Error(`There is no function ${name}`);
  return found;
}

export function edit(model: Model, name: string, from: string | RegExp, to: string): void {
  const target = unit(model, name);
  const text = target.text.replace(from, to);
  if (text === target.text) throw new Error(`${name} does not hold ${String(from)}`);
  target.text = text;
}

export function add(model: Model, file: string, text: string): void {
  model.units.push({ name: /(\w+)\(/.exec(text)?.[1] ?? '', file, text });
}

/** Adds a function without parameters, and a case that calls it. */
export function addTested(model: Model, text: string): void {
  add(model, 'store', text);
  const { name } = model.units.at(-1);
  model.cases.push([`test_${name}`, `${name}()`]);
}

/** A defect that one edit plants, and that must be reported on another line: the one that holds `text`. */
export function editedDefect(
  kind: string,
  change: [name: string, from: string, to: string],
  [name, text]: [name: string, text: string],
): Language['defects'][string] {
  return {
    kind,
    plant(model) {
      edit(model, ...change);
      edit(model, name, text, `${text}${HERE}`);
    },
  };
}

/** One case for each call, and the functions of each file, in random order. */
export function createModel(
  level: 0 | 2,
  random: Random,
  calls: string[],
  functions: (size: number) => Record<string, string[]>,
): Model {
  const cases = shuffle(calls, random).map((call): [string, string] => [
    `test_${call.replace(/\(.*/, '')}`,
    call,
  ]);
  const model: Model = { units: [], cases, level, extraTest: false, renames: [] };
  for (const [file, texts] of Object.entries(functions(16 + 8 * random(30))))
    for (const text of shuffle(texts, random)) add(model, file, text);
  return model;
}

export function rename(...pairs: [string, string][]): Change {
  return (model) =>
    model.renames.push(
      ...pairs.map(([from, to]): [RegExp, string] => [new RegExp(`\\b${from}\\b`, 'g'), to]),
    );
}

/** The refactors that read the same in every language. */
export const COMMON: Record<string, Change> = {
  'shifts lines': (model, random) => {
    for (const item of model.units) item.text = `${'// A remark.\n'.repeat(1 + random(4))}${item.text}`;
  },
  'renames the file': rename(['store', 'depot']),
  'renames the functions': rename(
    ['lose_local', 'scan_input'],
    ['lose_wrapped', 'read_header'],
    ['lose_record', 'load_entry'],
    ['lose_each', 'visit_all'],
  ),
  'renames variables': rename(
    ['scratch', 'working'],
    ['header', 'preamble'],
    ['entry', 'loaded'],
    ['item', 'element'],
  ),
  'moves functions to another file': (model) => {
    for (const name of ['lose_local', 'lose_record']) unit(model, name).file = 'moved';
  },
  'reorders functions': (model, random) => (model.units = shuffle(model.units, random)),
  'reorders the tests': (model) => model.cases.reverse(),
  'adds a case that walks into old leaks': (model) => model.cases.unshift(['test_again', 'run_all(2)']),
  'adds a test program that walks into old leaks': (model) => (model.extraTest = true),
  "changes a case's arguments": (model) => {
    model.cases = model.cases.map(([name, call]) => [
      name,
      call.replace('run_all(1)', 'run_all(4) + run_all(5)'),
    ]);
  },
  'adds a case that reveals an old leak': (model) => model.cases.push(['test_rare', 'lose_rarely()']),
  'changes the optimisation level': (model) => (model.level = model.level === 0 ? 2 : 0),
};
