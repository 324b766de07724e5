// What is done with the results.
import * as value from '../values.js';
import { whenChanged } from './loosening.js';
import { setting } from './setting.js';

export const REPORTING_SETTINGS = {
  out: setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: 'a fresh temporary folder',
    help: 'Where the report files go.',
    placeholder: 'dir',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
    localOnly: true,
  }),

  'save-evidence': setting({
    schema: value.toggle,
    default: false,
    help: 'Also writes `evidence.json` to `out`, for `grindgate replay`. It holds source text.',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  fixes: setting({
    schema: value.toggle,
    default: true,
    help: 'Looks for a fix for each new leak, and offers it if a rerun proves it.',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  comment: setting({
    schema: value.choice(['always', 'on-change', 'never']),
    default: 'always',
    help: 'When the action comments: `always`, `on-change` or `never`.',
    placeholder: 'when',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  review: setting({
    schema: value.toggle,
    default: true,
    help: 'Also comments on the lines of the diff that have new findings.',
    sources: ['input', 'file'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  'comment-key': setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: 'from the workflow, job, step and inputs',
    help: "Tells this step's comment from those of other steps and matrix jobs.",
    placeholder: 'key',
    sources: ['input'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  mode: setting({
    schema: value.choice(['check', 'merge', 'comment']),
    default: 'check',
    help: "`check`, `merge` to join shards, or `comment` to post a fork's report.",
    placeholder: 'mode',
    sources: ['input'],
    changesMeasurement: true,
    neededByDebug: false,
    loosens: whenChanged,
  }),

  from: setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: '`out`',
    help: 'The folder of downloaded reports that `merge` and `comment` read.',
    placeholder: 'dir',
    sources: ['input'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: whenChanged,
  }),

  'github-token': setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: "the workflow's token",
    help: 'Fetches the base and writes the comment.',
    placeholder: 'token',
    sources: ['input'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),

  version: setting({
    schema: value.text
      .refine((given) => given === '1', 'this release reads version 1. Upgrade grindgate.')
      .optional(),
    default: undefined,
    defaultText: '`1`',
    help: "The file's format version.",
    sources: ['file'],
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
  }),
};
