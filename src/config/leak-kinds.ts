// Valgrind's options for the kinds of leak. grindgate sets them itself, so the user's are honoured here.
import { namesKind, type Gate } from '../model/names.js';
import type { Values } from './settings/list.js';

type Given = Pick<Values, 'fail-on' | 'valgrind-args'>;

export const LEAK_KIND_OPTION =
  /^--(show-leak-kinds|errors-for-leak-kinds|show-reachable|show-possibly-lost)=/;

/** The kinds that may be asked for. Definite and indirect losses are always listed. */
const GATES: [string, Gate][] = [
  ['possible', 'possible-leaks'],
  ['reachable', 'reachable'],
];

function lastValue({ 'valgrind-args': args }: Given, option: string): string | undefined {
  return args.memcheck?.findLast((arg) => arg.startsWith(`--${option}=`))?.slice(option.length + 3);
}

/** `fail-on`, and with `leaks` also the kinds that `--errors-for-leak-kinds` names. */
export function gatesOf(settings: Given): Gate[] {
  const given = settings['fail-on'];
  const kinds = given.includes('leaks') ? lastValue(settings, 'errors-for-leak-kinds') : undefined;
  return [
    ...given,
    ...GATES.flatMap(([kind, gate]) => (namesKind(kinds, kind) && !given.includes(gate) ? gate : [])),
  ];
}

export function shownLeakKinds(settings: Given): string[] {
  const list = lastValue(settings, 'show-leak-kinds') ?? 'possible';
  const switches: Partial<Record<string, string>> = {
    possible: lastValue(settings, 'show-possibly-lost'),
    reachable: lastValue(settings, 'show-reachable'),
  };
  const isShown = ([kind, gate]: [string, Gate]): boolean =>
    gatesOf(settings).includes(gate) || (switches[kind] ? switches[kind] === 'yes' : namesKind(list, kind));
  // Without the indirect losses, mending a parent's leak would make its children look new.
  return ['definite', 'indirect', ...GATES.filter(isShown).map(([kind]) => kind)];
}
