// Writes a holder as an expression of its language.
import type { Step, Type } from '../../model/holders.js';
import type { Body } from '../../source/syntax.js';

export interface Term {
  text: string;
  type: Type;
  steps: Step[];
  /** In Rust: it is an `Option`, and `text` is that whole. */
  isOptional?: boolean;
}

export const isRawInRust = ({ name }: Type): boolean => /^\*(mut|const) /.test(name);

/** What is written after the last of the project's own steps, to get at the raw pointer inside one of Rust's types. */
const UNWRAPPINGS: [RegExp, string][] = [
  [/^NonNull</, '.as_ptr()'],
  [/^Cell<\*/, '.get()'],
  [/^Option<(core::ptr::non_null::NonNull<|\*|i32>)/, ''],
];

/** What one of C++'s iterators is at. */
export function itemOf(steps: Step[]): Term | undefined {
  const [first, ...rest] = steps;
  const kind = first?.type.names.at(-1) ?? '';
  const [, isOfMap, target] = /^_\w+_iterator<(std::pair<.*, )?(?:\w+::)*(\w+) ?\*/.exec(kind) ?? [];
  if (first?.by !== 'variable' || !target || rest.some(({ by }) => by === 'field')) return undefined;
  const type = { ...POINTER, name: `${target} *`, targetNames: [target] };
  return { text: isOfMap ? `${first.name}->second` : `*${first.name}`, type, steps };
}

/**
 * `index` is written for an element, in place of the number that was measured. It gives nothing for the insides of the
 * standard library.
 */
export function termOf({ file, root }: Body, steps: Step[], index?: string): Term | undefined {
  const isRust = file.language === 'rust';
  const item = itemOf(steps);
  if (item) return item;
  let [text, own] = ['', steps[0]?.type];
  /** The pointer that `text` stands for, while the steps are at its target. */
  let pointer: Type | undefined;
  const target = (): string =>
    !pointer || pointer.isReference || (isRust && !isRawInRust(pointer)) ? text : `(*${text})`;
  // A variable that the function never indexes points to one thing, and not into an array.
  const isOnlyFollowed = (name: string): boolean => {
    const code = file.code.slice(root.start, root.end);
    return /^\w+$/.test(name) && code.includes(`(*${name})->`) && !code.includes(`${name}[`);
  };
  for (const [at, step] of steps.entries()) {
    if (step.by === 'library') continue;
    if (step.by === 'variable') text = step.name;
    else if (step.by === 'target') [text, pointer] = [target(), steps[at - 1]?.type];
    // An array of one may stand in for a pointer.
    else if (
      step.by === 'element' &&
      step.index === 0 &&
      !index &&
      steps[at + 1]?.by === 'field' &&
      file.code.includes(`${text}->`) &&
      steps[at - 1]?.type.kind === 'other'
    )
      pointer = steps[at - 1]?.type;
    else if (step.by === 'element' && step.index === 0 && !index && isOnlyFollowed(text))
      [text, pointer] = [target(), steps[at - 1]?.type];
    else if (step.by === 'element') [text, pointer] = [`${target()}[${index ?? step.index}]`, undefined];
    else {
      const isArrow = pointer && !isRust && !pointer.isReference;
      text = isArrow
        ? `${text}->${step.name}`
        : `${target()}.${step.name.replace(isRust ? /^__(?=\d)/ : '', '')}`;
      pointer = undefined;
    }
    own = step.type;
  }
  const last = steps.at(-1);
  if (!last || !own) return undefined;
  text = target().replace(/^\((\*\w+)\)$/, '$1');
  if (!file.code.includes('this->')) text = text.replace(/^this->/, '');
  if (last.by !== 'library') return { text, type: last.type, steps };
  const name = own.names[0] ?? '';
  const unwrapping = isRust ? UNWRAPPINGS.find(([pattern]) => pattern.test(name))?.[1] : undefined;
  if (unwrapping === undefined) return undefined;
  const type = name.includes('NonNull<')
    ? { ...last.type, name: last.type.name.replace('*const', '*mut'), names: [...last.type.names, name] }
    : last.type;
  return { text: text + unwrapping, type, steps, isOptional: unwrapping === '' };
}

/** The variable that it starts from. */
export function rootOf({ steps: [first] }: Pick<Term, 'steps'>): {
  name: string;
  isParameter: boolean;
  line?: number | undefined;
} {
  return first?.by === 'variable' ? first : { name: '', isParameter: false };
}

/** Its last field, with the type of the object that has it. */
export function fieldOf({ steps }: Term): { name: string; owner: Type } | undefined {
  const at = steps.findLastIndex(({ by }) => by === 'field');
  const [step, owner] = [steps[at], steps[at - 1]?.type];
  return step?.by === 'field' && owner ? { name: step.name, owner } : undefined;
}

/** For what the debug info was not asked about. */
export const POINTER: Type = {
  name: 'char *',
  kind: 'pointer',
  names: [],
  targetNames: [],
  isReference: false,
  pointsToConstant: false,
  pointsToPointers: false,
  fields: [],
};

/** One that a fix declares itself. */
export function variable(name: string, type: Type): Term {
  return { text: name, type, steps: [{ by: 'variable', name, isParameter: false, line: undefined, type }] };
}
