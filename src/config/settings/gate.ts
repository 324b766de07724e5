// What blocks, and what is accepted.
import { GATES } from '../../model/names.js';
import * as value from '../values.js';
import { ignoreLoosening, ignoreSchema } from './ignore.js';
import { limitsLoosening, limitsSchema } from './limits.js';
import { added, whenItemRemoved, whenRaised } from './loosening.js';
import { setting } from './setting.js';

const suppressionsSchema = value.script.transform((given) =>
  given
    .trimStart()
    .replace(/^(#.*\n\s*)+/, '')
    .startsWith('{')
    ? [given]
    : value.split(given, /[\n,]/),
);

export const GATE_SETTINGS = {
  'fail-on': setting({
    schema: value
      .choices([...GATES, 'none'])
      .refine(
        (gates) => gates.length === 1 || !gates.includes('none'),
        '`none` cannot be combined with other values.',
      )
      .transform((gates) => gates.filter((gate) => gate !== 'none')),
    default: ['leaks', 'fds', 'errors', 'tests'],
    help: 'Which new problems block: `leaks`, `fds`, `errors`, `tests`, `possible-leaks`, `reachable`, `revealed`, `unchecked`, or `none`.',
    placeholder: 'list',
    repeatable: true,
    // `reachable` does, and `measurementDigest` adds it.
    changesMeasurement: false,
    neededByDebug: (gates) => gates.filter((gate) => gate === 'reachable'),
    loosens: whenItemRemoved,
  }),

  'test-code': setting({
    schema: value.names,
    default: [],
    defaultText: 'from evidence',
    help: 'Globs of further files that are tests or their data. Put `!` before a glob of product code.',
    placeholder: 'glob',
    repeatable: true,
    changesMeasurement: false,
    neededByDebug: false,
    loosens: ({ before, after }) => [
      ...added(before, after).flatMap((glob) =>
        glob.startsWith('!') ? [] : `adds ${glob} to \`test-code\``,
      ),
      ...added(after, before).flatMap((glob) =>
        glob.startsWith('!') ? `removes ${glob} from \`test-code\`` : [],
      ),
    ],
  }),

  'max-regression': setting({
    schema: value.percent.optional(),
    default: undefined,
    defaultText: 'report only',
    help: 'Blocks when a test case runs this many percent more instructions: `2`, `2.5` or `2%`.',
    placeholder: 'percent',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: ({ before, after }) => {
      if (before === undefined) return [];
      if (after === undefined) return ['removes `max-regression`'];
      return after > before ? [`raises \`max-regression\` from ${before}% to ${after}%`] : [];
    },
  }),

  'min-regression': setting({
    schema: value.numeric(/^(\d[\d_]*)$/, 'a number of instructions such as `500`', 0),
    // Innocent real commits raised tiny cases by up to 24%, but never by more than 424 instructions.
    default: 500,
    help: 'A rise of fewer instructions than this never blocks, whatever its percentage.',
    placeholder: 'instructions',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: whenRaised,
  }),

  limits: setting({
    schema: limitsSchema,
    default: [],
    help: 'Limits by `test`, `case` and `metric`, each with `max-regression` or `max`.',
    sources: ['file'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: limitsLoosening,
  }),

  ignore: setting({
    schema: ignoreSchema,
    default: [],
    help: 'Findings to accept, by `id`, `kind`, `function`, `file` or `test`, each with a `reason`.',
    sources: ['file'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: ignoreLoosening,
  }),

  suppressions: setting({
    schema: suppressionsSchema,
    default: [],
    help: "Valgrind suppression files, one per line, or the suppressions' own text.",
    placeholder: 'file',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: ({ before, after }) =>
      added(before, after).map((item) =>
        item.includes('\n') ? 'changes the inline `suppressions`' : `adds the \`suppressions\` file ${item}`,
      ),
  }),
};
