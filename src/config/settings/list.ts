import * as z from 'zod';
import { BASE_SETTINGS } from './base.js';
import { GATE_SETTINGS } from './gate.js';
import { MACHINE_SETTINGS } from './machine.js';
import { PROJECT_SETTINGS } from './project.js';
import { REPORTING_SETTINGS } from './reporting.js';
import type { Setting, SettingSource } from './setting.js';
import { SPEED_SETTINGS } from './speed.js';
import { TOOL_SETTINGS } from './tools.js';

const SETTINGS = {
  ...PROJECT_SETTINGS,
  ...BASE_SETTINGS,
  ...TOOL_SETTINGS,
  ...GATE_SETTINGS,
  ...MACHINE_SETTINGS,
  ...SPEED_SETTINGS,
  ...REPORTING_SETTINGS,
};

export type SettingName = keyof typeof SETTINGS;
export type Values = { [Name in SettingName]: z.output<(typeof SETTINGS)[Name]['schema']> };

/** Each record's functions take that record's own values, which a list of them all cannot say. */
export function allSettings(): [SettingName, Setting<unknown>][] {
  return Object.entries(SETTINGS) as [SettingName, Setting<unknown>][];
}

export function settingsAt(source: SettingSource): [SettingName, Setting<unknown>][] {
  return allSettings().filter(([, { sources }]) => sources?.includes(source) ?? true);
}

export const valuesSchema = z.object(
  Object.fromEntries(
    allSettings().map(([name, record]) => [
      name,
      record.default === undefined ? record.schema : record.schema.default(record.default),
    ]),
  ),
) as z.ZodType as z.ZodType<Values>;

export function defaultInWords(record: Setting<unknown>): string {
  if (record.defaultText) return record.defaultText;
  const words = [record.default].flat().filter((item) => typeof item !== 'object' && item !== undefined);
  return words.length > 0 ? `\`${words.join()}\`` : 'none';
}

/** The description of a flag or an input. */
export function helpWithDefault(record: Setting<unknown>): string {
  return `${record.help} Default: ${defaultInWords(record)}.`;
}
