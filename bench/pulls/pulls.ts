import { project, type Checked, type Files, type Project } from '../../__tests__/support/project.js';
import { c } from './c.js';
import { cpp } from './cpp.js';
import { HERE, seeded, shuffle, type Language, type Model } from './model.js';
import { rust } from './rust.js';

export interface Pull {
  title: string;
  base: Files;
  head: Files;
  /** Nothing, for a harmless refactor. */
  planted: { kind: string; file: string; line: number } | undefined;
}

export const LANGUAGES = [c, cpp, rust];

function filesOf(language: Language, model: Model): [string, string][] {
  const renamed = (text: string): string =>
    model.renames.reduce((result, [from, to]) => result.replace(from, to), text);
  return Object.entries(language.render(model)).map(([path, text]) => [renamed(path), renamed(text)]);
}

export function makePull(
  language: Language,
  level: 0 | 2,
  seed: number,
  refactors: string[],
  defect?: string,
): Pull {
  const random = seeded(seed);
  const model = language.create(level, random);
  const base = filesOf(language, model);
  if (defect) language.defects[defect].plant(model, random);
  // Last in the list first, since the plainer changes of layout would hide the text that the others look for.
  for (const [name, change] of Object.entries(language.refactors).reverse())
    if (refactors.includes(name)) change(model, random);
  const head = filesOf(language, model);
  const [file, text] = head.find(([, content]) => content.includes(HERE)) ?? [];
  return {
    title: `${language.name} -O${level}: ${[defect, ...refactors].filter(Boolean).join('; ')}`,
    base: Object.fromEntries(base),
    head: Object.fromEntries([
      ...base.map(([path]) => [path, null]),
      ...head.map(([path, content]) => [path, content.replace(HERE, '')]),
    ]),
    planted: defect
      ? {
          kind: language.defects[defect].kind,
          file,
          line: text.slice(0, text.indexOf(HERE)).split('\n').length,
        }
      : undefined,
  };
}

/** For each language and level, `each` harmless pull requests and as many with a defect. */
export function makePulls(seed: number, each: number): Pull[] {
  const random = seeded(seed);
  return LANGUAGES.flatMap((language) =>
    ([0, 2] as const).flatMap((level) => {
      const [refactors, defects] = [Object.keys(language.refactors), Object.keys(language.defects)];
      // Each refactor takes its turn, alone or beside a defect, with up to two more at random.
      const some = (turn: number): string[] => [
        ...new Set([refactors[turn % refactors.length], ...shuffle(refactors, random).slice(0, random(3))]),
      ];
      return Array.from({ length: each }, (_, at) => [
        makePull(language, level, random(1e6), some(at)),
        makePull(language, level, random(1e6), some(at + level), defects[at % defects.length]),
      ]).flat();
    }),
  );
}

export function open({ base, head }: Pick<Pull, 'base' | 'head'>): Project {
  return project(base).branch('change').write(head).commit();
}

export function grade(
  { planted }: Pull,
  { verdict, findings }: Checked,
): 'right' | 'false block' | 'miss' | 'wrong line' | 'error' {
  if (verdict !== 'pass' && verdict !== 'fail') return 'error';
  if (!planted) return verdict === 'pass' ? 'right' : 'false block';
  if (verdict === 'pass') return 'miss';
  const [only, ...others] = findings.filter(({ blocking }) => blocking);
  return others.length === 0 &&
    only?.kind === planted.kind &&
    only.file === planted.file &&
    only.line === planted.line
    ? 'right'
    : 'wrong line';
}
