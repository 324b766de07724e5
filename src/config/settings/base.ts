// What the head is compared against.
import * as value from '../values.js';
import { whenChanged } from './loosening.js';
import { setting } from './setting.js';

export const BASE_SETTINGS = {
  base: setting({
    schema: value.text.optional(),
    default: undefined,
    defaultText: 'from the event; locally the merge base with the default branch',
    help: 'The git ref to compare against, or `none`.',
    placeholder: 'ref',
    changesMeasurement: false,
    neededByDebug: false,
    // With no base, every finding is new.
    loosens: (change) => (change.after?.toLowerCase() === 'none' ? [] : whenChanged(change)),
    localOnly: true,
  }),

  baseline: setting({
    schema: value.text.optional(),
    default: undefined,
    help: 'Compares against saved results in place of `base`.',
    placeholder: 'name',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: whenChanged,
    localOnly: true,
  }),

  'save-baseline': setting({
    schema: value.text.optional(),
    default: undefined,
    help: "Saves the head's results under this name, or to this `.json` path.",
    placeholder: 'name',
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
    localOnly: true,
  }),

  cache: setting({
    schema: value.toggle,
    default: true,
    help: "Reuses the base's stored results, and the results of tests whose inputs have not changed.",
    changesMeasurement: false,
    neededByDebug: false,
    loosens: false,
    localOnly: true,
  }),
};
