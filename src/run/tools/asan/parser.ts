import type { Observation, RelatedStack } from '../../../model/snapshot.js';
import type { Frames } from '../../launch/frames.js';
import { trimStack } from '../common/stacks.js';

function kindOf(type: string, access: string): string {
  if (/double-free|bad-free|attempting|mismatch/.test(type)) return 'invalid-free';
  return /WRITE/.test(access) ? 'invalid-write' : /READ/.test(access) ? 'invalid-read' : type.toLowerCase();
}

/** The start of a report is enough, though only the whole one names the variable. */
export function describeReport(report: string): Pick<Observation, 'kind' | 'message'> {
  if (report.startsWith('leak of ')) return { kind: 'leak-definite', message: '' };
  const type =
    (/^SUMMARY: AddressSanitizer: ([a-z]\S+)/im.exec(report) ??
      /(?:ERROR: AddressSanitizer: |^)([\w-]+)/.exec(report))?.[1] ?? '';
  const access = /^(READ|WRITE) of size \d+|(READ|WRITE) memory access/m.exec(report)?.[0] ?? '';
  const variable = /'([^']+)'(?: \(line \d+\))? <== Memory access|global variable '([^']+)'/.exec(report);
  const name = variable?.[1] ?? variable?.[2];
  return {
    kind: kindOf(type, access),
    message: [`AddressSanitizer: ${type}`, access.toLowerCase(), name && `next to \`${name}\``]
      .filter(Boolean)
      .join(', '),
  };
}

/** `locate` makes a path absolute: gcc's sanitizer prints it as the compiler was given it. */
export function parseAsan(log: string, frames: Frames, locate: (path: string) => string): Observation[] {
  return log
    .split(/^==\d+==ERROR: AddressSanitizer: |^(?:Direct|Indirect) (?=leak of )/m)
    .slice(1)
    .map((report) => {
      const stacks: RelatedStack[] = [];
      const lines = (report.split(/^SUMMARY: /m)[0] ?? '').split('\n');
      lines.forEach((line, index) => {
        const [marker, depth, name, path = '', number, object] = line.split('\t');
        if (marker !== 'frame') return;
        if (depth === '0')
          stacks.push({
            label: (lines[index - 1] ?? '').replace(/0x[0-9a-f]+ ?| by thread T\d+|:$/g, '').trim(),
            stack: [],
          });
        const known = (text: string | undefined): string | undefined =>
          text === '<null>' ? undefined : text;
        stacks.at(-1)?.stack.push(
          frames.frame({
            function: known(name),
            path: known(path) && locate(path),
            line: Number(number) || undefined,
            object,
          }),
        );
      });
      return {
        ...describeReport(report),
        stack: trimStack(stacks[0]?.stack ?? []),
        related: stacks.slice(1).map(({ label, stack }) => ({ label, stack: trimStack(stack) })),
        count: 1,
      };
    });
}
