// Which tools run, and what they measure.
import { ERROR_PATHS, type ErrorPath } from '../../model/names.js';
import { NAMED_TOOLS } from '../../model/tools.js';
import * as value from '../values.js';
import { added, whenChanged, whenItemRemoved, whenTurnedOff } from './loosening.js';
import { setting } from './setting.js';
import { valgrindArgsLoosening, valgrindArgsSchema } from './valgrind-args.js';

const TOOL_NAMES = NAMED_TOOLS.map(({ name }) => name);

function errorPathsNamed(given: string[]): (ErrorPath | 'none')[] {
  const isAll = given.includes('all') || given.includes('true');
  const named = ERROR_PATHS.filter(
    (name) => given.includes(name) || (isAll && name !== 'corpora' && name !== 'inputs'),
  );
  return named.length > 0 ? named : ['none'];
}

export const TOOL_SETTINGS = {
  tools: setting({
    schema: value.choices(TOOL_NAMES),
    default: ['memcheck', 'callgrind'],
    help: `Any of ${TOOL_NAMES.map((name) => `\`${name}\``).join(', ')}.`,
    placeholder: 'list',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: whenItemRemoved,
    namesJob: true,
  }),

  'cache-sim': setting({
    schema: value.toggle,
    default: false,
    help: 'Also simulates caches and branch prediction, and estimates cycles.',
    changesMeasurement: true,
    // Or a limit on cycles in the file would be refused.
    neededByDebug: true,
    // A limit that needs it is an error without it.
    loosens: false,
  }),

  functions: setting({
    schema: value.names,
    default: [],
    defaultText: 'whole tests',
    help: 'Counts instructions only inside these functions, one per line. `*` and `?` are wildcards.',
    placeholder: 'name',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
  }),

  benchmarks: setting({
    schema: value.toggle,
    default: true,
    help: "Runs a Cargo project's Gungraun benchmarks, if it has any.",
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenTurnedOff,
  }),

  'error-paths': setting({
    schema: value.choices([...ERROR_PATHS, 'all', 'true', 'none', 'false']).transform(errorPathsNamed),
    default: [],
    defaultText: 'changed code only, with warnings',
    help: "The faults to inject everywhere, and to block on: `disk-full`, `allocations`, `io`, or `all` three. `corpora` blocks on what fuzz corpora show, and `inputs` on what changed inputs do. `none` turns off all that goes beyond the tests' own runs.",
    placeholder: 'list',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: ({ name, before, after }) => [
      ...added(after, before).flatMap((item) => (item === 'none' ? [] : `removes ${item} from \`${name}\``)),
      ...(before.length === 0 && after.includes('none') ? [`turns \`${name}\` off`] : []),
    ],
  }),

  'error-path-budget': setting({
    schema: value.count.optional(),
    default: undefined,
    help: 'The most calls that are made to fail in each test. Those in changed code go first.',
    placeholder: 'calls',
    changesMeasurement: true,
    neededByDebug: true,
    loosens: ({ name, before = Infinity, after = Infinity }) =>
      after >= before
        ? []
        : [
            before === Infinity
              ? `limits \`${name}\` to ${after}`
              : `lowers \`${name}\` from ${before} to ${after}`,
          ],
  }),

  valgrind: setting({
    schema: value.text,
    default: 'valgrind',
    defaultText: 'from `PATH`',
    help: 'The Valgrind binary.',
    placeholder: 'path',
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
    localOnly: true,
    namesJob: true,
  }),

  'valgrind-args': setting({
    schema: valgrindArgsSchema,
    default: {},
    help: "Extra arguments, one tool per line, as in `memcheck: --redzone-size=64`. A line without a tool is memcheck's.",
    placeholder: 'args',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: valgrindArgsLoosening,
  }),
};
