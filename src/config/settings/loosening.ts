// The usual answers to "can it loosen the gate?".
import { isDeepStrictEqual } from 'node:util';
import type { Loosening } from './setting.js';

/** The items of `after` that `before` lacks. */
export function added<T>(before: T[], after: T[]): T[] {
  const had = new Set(before.map((item) => JSON.stringify(item)));
  return after.filter((item) => !had.has(JSON.stringify(item)));
}

/** The keys whose values differ. */
export function changedKeys(before: Record<string, unknown>, after: Record<string, unknown>): string[] {
  return Object.keys({ ...before, ...after }).filter((key) => !isDeepStrictEqual(before[key], after[key]));
}

/** Whether the items that both lists have stand in another order. */
export function isReordered<T>(before: T[], after: T[]): boolean {
  const common = (one: T[], other: T[]): T[] => added(added(other, one), one);
  return !isDeepStrictEqual(common(before, after), common(after, before));
}

export function describeEntry(entry: object): string {
  return Object.entries(entry)
    .map(([key, value]) => `${key}: ${String(value)}`)
    .join(', ');
}

/** For a setting of which we cannot tell which way is stricter, such as a command. */
export const whenChanged: Loosening<unknown> = ({ name }) => [`changes \`${name}\``];

export const whenItemAdded: Loosening<string[]> = ({ name, before, after }) =>
  added(before, after).map((item) => `adds ${item} to \`${name}\``);

export const whenItemRemoved: Loosening<string[]> = ({ name, before, after }) =>
  added(after, before).map((item) => `removes ${item} from \`${name}\``);

export const whenTurnedOff: Loosening<boolean> = ({ name, after }) =>
  after ? [] : [`turns \`${name}\` off`];

export const whenTurnedOn: Loosening<boolean> = ({ name, after }) => (after ? [`turns \`${name}\` on`] : []);

export const whenRaised: Loosening<number> = ({ name, before, after }) =>
  after > before ? [`raises \`${name}\` from ${before} to ${after}`] : [];
