import { helpWithDefault, settingsAt } from './settings/list.js';

/** What the command line needs to know of a setting. */
export interface Flag {
  name: string;
  placeholder: string | undefined;
  repeatable: boolean;
  help: string;
}

/** The bundle holds this list as dist/flags.json, so that `--help` starts without loading every tool's code. */
export function flagList(): Flag[] {
  return settingsAt('flag').map(([name, record]) => ({
    name,
    placeholder: record.placeholder,
    repeatable: record.repeatable ?? false,
    help: helpWithDefault(record).replaceAll('`', ''),
  }));
}
