// The only ways in which text from a project enters Markdown.
import { clip } from '../model/wording.js';
import { oneLine, PLAIN_TEXT, printable, type Markup } from './phrases.js';

const entity = (character: string): string => `&#${character.charCodeAt(0)};`;

/** A name. GitHub links no mention, issue or address inside code. */
export function code(text: string): string {
  const plain = oneLine(clip(text, 200)).trim();
  if (plain === '') return '';
  return /[`|<\\]|[#!]\[|\][([:]/.test(plain)
    ? `<code>${plain.replace(/[^\p{L}\p{N} ,/-]/gu, (mark) => (mark.charCodeAt(0) < 128 ? entity(mark) : mark))}</code>`
    : `\`${plain}\``;
}

/** A sentence. What stands in backticks becomes code, and nothing else has any meaning. */
export function prose(text: string): string {
  return oneLine(clip(text, 1500))
    .trim()
    .split(/`([^`]+)`/)
    .map((part, at) =>
      at % 2 === 1
        ? ` ${code(part)} `
        : part
            // An invisible break ends a mention, an issue number, an address or an emoji's name.
            .replace(/@|#(?=\d)|\bGH-|:(?=\/\/|[a-z+])|www(?=\.)/gi, '$&\u200b')
            .replace(/[&<>`*[\]|\\~$]|(?<![a-z0-9])_|_(?![a-z0-9])|^[#+=-]|(?<=^\d+)[.)]/gi, entity),
    )
    .join('')
    .replace(/ {2,}/g, ' ')
    .replace(/(?<=`|<\/code>) (?=[.,;:)]( |$))|(?<=\() (?=`)/g, '')
    .trim();
}

export function fenced(text: string, language = 'text'): string {
  const body = printable(clip(text.replace(/\r\n?/g, '\n'), 6000));
  const longest = (body.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${body}\n${fence}`;
}

export function collapsed(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

/** `blobs` is the address under which the head's files are. */
export function link(
  label: string,
  blobs: string | undefined,
  file: string | null | undefined,
  line?: number | null,
): string {
  const parts = printable(file ?? '').split('/');
  if (!blobs || parts.some((part) => /^\.{0,2}$/.test(part)) || (file?.length ?? 0) > 500) return code(label);
  const path = parts
    .map((part) =>
      encodeURIComponent(part).replace(/[()!'*~]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`),
    )
    .join('/');
  return `[${code(label)}](${blobs}/${path}${line ? `#L${Math.trunc(line)}` : ''})`;
}

export function markupFor(blobs: string | undefined): Markup {
  return {
    place: (file, line, last) => link(PLAIN_TEXT.place(file, line, last), blobs, file, line),
    name: code,
    strong: (text) => `**${text}**`,
  };
}
