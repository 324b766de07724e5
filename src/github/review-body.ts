// The text of a review comment, and the marks by which a later run finds its parts.
import { digest } from '../model/digest.js';
import type { Finding } from '../model/report.js';
import { findingBody } from '../render/markdown-findings.js';
import { prose } from '../render/markdown-text.js';
import { title } from '../render/phrases.js';

const MARKER = /\n<!-- grindgate key=(\w+) finding=(\w+) -->\s*$/;
const RESOLVED = /^✅ \*\*(Fixed|Accepted)\*\* in \w+\.\n\n/;
/** The fix comes before any other fence, and cannot hold its own digest, so no text from the project can pass for these marks. */
const FIX = /^((?:(?!```).+\n\n){1,4})<!-- fix (\w+) -->\n\n[^]*?\n\n<!-- end \2 -->\n\n/;

export function markerOf(body: string): { key: string | undefined; id: string } {
  const [, key, id = ''] = MARKER.exec(body) ?? [];
  return { key, id };
}

/** `fix` is Markdown, or empty. */
export function reviewBody(finding: Finding, fix: string, blobs: string, key: string): string {
  const mark = digest(fix).slice(0, 16);
  const marked = fix && `<!-- fix ${mark} -->\n\n${fix}\n\n<!-- end ${mark} -->`;
  return `**${prose(title(finding))}**\n\n${findingBody(finding, blobs, marked)}\n\n<!-- grindgate key=${key} finding=${finding.id} -->`;
}

/** Once a leak is mended in another way, its fix would release the block twice. */
export function withoutFix(body: string): string {
  return body.replace(FIX, '$1');
}

export function resolved(body: string, word: 'Fixed' | 'Accepted', commit: string): string {
  return RESOLVED.test(body) ? body : `✅ **${word}** in ${commit.slice(0, 7)}.\n\n${body}`;
}
