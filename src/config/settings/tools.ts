// Which tools run, and what they measure.
import { NAMED_TOOLS } from '../../measure/tools/list.js';
import * as value from '../values.js';
import { whenChanged, whenItemRemoved, whenLowered, whenTurnedOff } from './loosening.js';
import { setting } from './setting.js';
import { valgrindArgsLoosening, valgrindArgsSchema } from './valgrind-args.js';

const TOOL_NAMES = NAMED_TOOLS.map(({ name }) => name);
const FAULTS = ['disk-full', 'allocations'] as const;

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
    schema: value
      .choices([...FAULTS, 'all', 'true', 'none', 'false'])
      .transform((given) =>
        FAULTS.filter((fault) => given.some((name) => [fault, 'all', 'true'].includes(name))),
      ),
    default: [],
    help: 'Reruns tests with injected faults: `disk-full`, `allocations`, or `all`.',
    placeholder: 'list',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: whenItemRemoved,
  }),

  'error-path-budget': setting({
    schema: value.count,
    default: 20,
    help: "With `error-paths`, how many of each test's allocations are made to fail, one per run.",
    placeholder: 'runs',
    changesMeasurement: true,
    neededByDebug: true,
    loosens: whenLowered,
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
