// How the project is built, and which of its tests run.
import * as value from '../values.js';
import { added, changedKeys, whenChanged, whenItemAdded, whenRaised } from './loosening.js';
import { perTestLoosening, perTestSchema } from './per-test.js';
import { setting } from './setting.js';

export const PROJECT_SETTINGS = {
  'working-directory': setting({
    schema: value.text,
    default: '.',
    help: "The project's folder.",
    placeholder: 'dir',
    sources: ['input', 'flag'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: whenChanged,
    localOnly: true,
    namesJob: true,
  }),

  build: setting({
    schema: value.script.optional(),
    default: undefined,
    defaultText: 'detected',
    help: 'A shell command that builds the tests.',
    placeholder: 'command',
    changesMeasurement: true,
    neededByDebug: true,
    loosens: whenChanged,
    namesJob: true,
  }),

  'build-args': setting({
    schema: value.words,
    default: [],
    help: 'Arguments for the detected build, such as Cargo features or CMake `-D` options.',
    placeholder: 'args',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    // One `-D` option can compile a test or a check away.
    loosens: whenChanged,
    namesJob: true,
  }),

  tests: setting({
    schema: value.lines,
    default: [],
    defaultText: 'detected',
    help: 'The tests to run, as globs or command lines, one per line.',
    placeholder: 'test',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    loosens: ({ before, after }) => {
      if (after.length === 0) return ['removes `tests`, so only the tests that are detected run'];
      return before.length === 0 || added(after, before).length > 0 ? ['narrows `tests`'] : [];
    },
    namesJob: true,
  }),

  exclude: setting({
    schema: value.names,
    default: [],
    help: 'Test names or globs to leave out, one per line. `case:NAME` leaves out a single case.',
    placeholder: 'glob',
    repeatable: true,
    changesMeasurement: true,
    // Or the file's own list would apply, which may leave out the finding's test.
    neededByDebug: true,
    loosens: whenItemAdded,
  }),

  'do-not-copy': setting({
    schema: value.lines,
    default: [],
    help: "Paths or globs to leave out of the copy that is built, one per line, from the repository's root. Files in git are always copied.",
    placeholder: 'glob',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: true,
    // A test may skip its work when its data is missing.
    loosens: whenItemAdded,
  }),

  env: setting({
    schema: value.variables,
    default: {},
    help: 'Variables for every test, and for the build that sets them up, one `NAME=value` per line.',
    placeholder: 'name=value',
    repeatable: true,
    changesMeasurement: true,
    neededByDebug: (variables) => Object.entries(variables).map(([name, text]) => `${name}=${text}`),
    // A test may skip its work for any variable. Only names are shown, since a value may be a secret.
    loosens: ({ before, after }) => changedKeys(before, after).map((name) => `changes ${name} in \`env\``),
    namesJob: true,
  }),

  'per-test': setting({
    schema: perTestSchema,
    default: [],
    help: 'Settings for single tests: `args`, `env`, `stdin`, `timeout`, `functions` or `exclude`.',
    sources: ['file'],
    changesMeasurement: true,
    neededByDebug: false,
    loosens: perTestLoosening,
  }),

  timeout: setting({
    schema: value.seconds,
    default: 900,
    help: 'Seconds for one run of one test command.',
    placeholder: 'seconds',
    changesMeasurement: true,
    neededByDebug: true,
    loosens: whenRaised,
  }),
};
