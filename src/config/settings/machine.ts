// Where the tests run, and how many at once.
import { availableParallelism } from 'node:os';
import * as value from '../values.js';
import { whenChanged, whenTurnedOn } from './loosening.js';
import { setting } from './setting.js';

const shardSchema = value.text.transform((given, context) => {
  const [index = 0, count = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count && count <= 1000
    ? { index, count }
    : value.fail(context, `\`${given}\` is not a shard such as \`2/4\`, counted from 1.`);
});

export const MACHINE_SETTINGS = {
  jobs: setting({
    schema: value.count,
    default: availableParallelism(),
    defaultText: 'the cores available',
    help: 'How many runs are made at once.',
    placeholder: 'count',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
    localOnly: true,
  }),

  shard: setting({
    schema: shardSchema.optional(),
    default: undefined,
    help: 'Runs one share of the tests, such as `2/4`.',
    placeholder: 'i/n',
    changesMeasurement: true,
    neededByDebug: false,
    // The other shares go unchecked unless other jobs run them.
    loosens: whenChanged,
  }),

  runner: setting({
    schema: value.words,
    default: [],
    help: 'A command that wraps every Valgrind call, such as `docker run`.',
    placeholder: 'command',
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
    namesJob: true,
  }),

  'runner-workspace': setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: 'the same path',
    help: 'The path at which `runner` mounts the copy of the project.',
    placeholder: 'dir',
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
  }),

  'runner-out': setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: 'the same path',
    help: "The path at which `runner` mounts the folder for Valgrind's output.",
    placeholder: 'dir',
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
  }),

  'allow-aslr': setting({
    schema: value.toggle,
    default: false,
    help: 'Tells `runner` and Gungraun to leave address space randomisation on.',
    changesMeasurement: true,
    neededByDebug: false,
    // Counts may then differ from run to run, and such a count never blocks.
    loosens: whenTurnedOn,
  }),
};
