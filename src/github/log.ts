import * as core from '@actions/core';
import { printable } from '../render/phrases.js';
import { print } from '../system/output.js';
import { mask } from '../system/secrets.js';

/** The runner obeys a line that starts with `::`, and `##[` anywhere in one. */
export function withoutCommands(text: string): string {
  return printable(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

export function log(text: string): void {
  print('stdout', `${withoutCommands(text)}\n`);
}

export function notice(text: string): void {
  core.notice(withoutCommands(mask(text)), { title: 'grindgate' });
}
