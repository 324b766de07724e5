// How long a check may take, and how it saves time.
import * as z from 'zod';
import * as value from '../values.js';
import { setting } from './setting.js';

const SHORTCUTS = ['head-first', 'quick-start', 'fork', 'compile-once'] as const;

export const SPEED_SETTINGS = {
  'time-budget': setting({
    schema: z.preprocess(
      (given) => (/^none$/i.test(String(given)) ? undefined : given),
      value.duration.optional(),
    ),
    default: undefined,
    help: 'The longest that the whole check may take: seconds, or a time such as `20m`. What does not fit is named as unchecked.',
    placeholder: 'time',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: ({ name, before = Infinity, after = Infinity }) =>
      after < before ? [`limits \`${name}\` to ${after} seconds`] : [],
  }),

  shortcuts: setting({
    schema: value
      .choices([...SHORTCUTS, 'all', 'none'])
      .transform((given) => SHORTCUTS.filter((name) => given.includes(name) || given.includes('all'))),
    default: [...SHORTCUTS],
    defaultText: '`all`',
    help: `The ways in which a check saves time: \`all\`, \`none\`, or any of ${SHORTCUTS.map((name) => `\`${name}\``).join(', ')}.`,
    placeholder: 'list',
    repeatable: true,
    // Whoever turns one off doubts it, and must not be given results that were stored with it.
    changesMeasurement: true,
    neededByDebug: false,
    loosens: false,
  }),
};
