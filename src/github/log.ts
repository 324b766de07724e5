import * as core from '@actions/core';
import { printable } from '../render/phrases.js';

/** The runner obeys a line that starts with `::`, and `##[` anywhere in one. */
export function withoutCommands(text: string): string {
  return printable(text)
    .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
    .replaceAll('##[', '## [');
}

export function log(text: string): void {
  core.info(withoutCommands(text));
}

export function notice(text: string): void {
  core.notice(withoutCommands(text), { title: 'grindgate' });
}
