import * as z from 'zod';

/** Where a setting can be given: as an action input, as a flag, or in .grindgate.yml. */
export type SettingSource = 'input' | 'flag' | 'file';

/**
 * Says how a change from `before` to `after` could let a problem through, in sentences that follow a file's name:
 * "removes leaks from `fail-on`". It is called only when the two differ.
 */
export type Loosening<T> = (change: {
  name: string;
  before: T;
  after: T;
  base: Record<string, unknown>;
}) => string[];

/** Everything about one setting. Its flag, input, JSON Schema and row in the manual are made from this. */
export interface Setting<T> {
  /** Turns what the user wrote into the value. For a setting that may be unset, it ends in `.optional()`. */
  schema: z.ZodType<T>;
  default: NoInfer<T>;
  /** The default in words, where its value would not tell a reader much. */
  defaultText?: string;
  help: string;
  /** What the flag's argument is called in `--help`. A true-or-false setting has none. */
  placeholder?: string;
  /** The flag may be given more than once. */
  repeatable?: boolean;
  /** All three, unless this narrows them. */
  sources?: SettingSource[];

  /** Does it change what is measured? Then results that were stored with another value are not reused. */
  changesMeasurement: boolean;
  /**
   * Does `grindgate debug` need it to show a finding again? Then the command that a report prints repeats it as it was
   * given. A function returns the flag's arguments instead.
   */
  neededByDebug: boolean | ((value: NoInfer<T>) => string[]);
  /** Can it loosen the gate? Then a pull request that does so is called out in the report. */
  loosens: false | Loosening<NoInfer<T>>;

  /** It suits one machine only, so `grindgate init` does not copy it into the workflow. */
  localOnly?: boolean;
  /** The jobs of a matrix often differ in it, so each value gets a comment of its own. */
  namesJob?: boolean;
}

/** Lets the compiler check a record against its own schema. */
export function setting<T>(record: Setting<T>): Setting<T> {
  return record;
}
