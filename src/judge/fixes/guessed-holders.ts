// Where the debug info names no holder, as for an object in a temporary, the statement that acquired it may.
import type { Holder, Step, Type } from '../../model/holders.js';
import { lineAt, type Body } from '../../source/syntax.js';
import { ownFramesOf, siteOf, type Lost } from './lost.js';
import { acquirerOf } from './raw-releases.js';
import { POINTER } from './terms.js';

/** The type whose method or constructor this is. */
function ownerOf({ file, span, root }: Body): string | undefined {
  if (file.language === 'c++') return /(\w+)::~?\w+\s*\(/.exec(span.header)?.[1] ?? span.name;
  return [...file.code.slice(0, root.start).matchAll(/^\s*impl(?:<.*?>)? (?:.* for )?(\w+)/gm)].at(-1)?.[1];
}

export function holdersByText({ project, loss }: Lost): Holder[] {
  return ownFramesOf(loss)
    .slice(0, 3)
    .flatMap(({ file = '', line = 0 }): Holder[] => {
      const body = project.bodyAt({ file, line });
      if (!body || body.file.language === 'c') return [];
      const isRust = body.file.language === 'rust';
      const type: Type = {
        ...POINTER,
        name: isRust ? '*mut _' : '?',
        kind: loss.resource === 'descriptor' && isRust ? 'number' : 'pointer',
      };
      let statement = siteOf(project, { file, line })?.node;
      while (statement?.parent && isRust && !statement.code.endsWith(';') && statement.parent !== body.root)
        statement = statement.parent;
      const written = body.file.code.slice(body.file.lineStarts[line - 1], body.file.lineStarts[line]);
      const local = /^let (?:mut )?(\w+)/.exec(statement?.code ?? '')?.[1];
      const field =
        (isRust ? /^\s*(?:self\.)?(\w+) ?[:=] / : /(\w+)(?: = |[({])new\b/).exec(written)?.[1] ?? local;
      const holder = (steps: Step[]): Holder => ({
        file,
        line: loss.stack[0]?.line ?? line,
        steps,
        isInside: false,
        result: undefined,
      });
      const declared = statement && lineAt(body.file, statement.start);
      if (project.bodyAt(loss.stack[0]) === body)
        return local
          ? [holder([{ by: 'variable', name: local, isParameter: false, line: declared, type }])]
          : [];
      const owner = ownerOf(body);
      const object: Type = { ...POINTER, name: owner ?? '', kind: 'object', names: [owner ?? ''] };
      // No statement has this variable, so only the type's destructor can be mended.
      return owner && field
        ? [
            {
              ...holder([
                { by: 'variable', name: '_', isParameter: false, line: 0, type: object },
                { by: 'field', isShared: false, name: field, type },
              ]),
              line,
            },
          ]
        : [];
    });
}

/** What the statement that overwrote it assigns to, such as a static variable. */
export function assignedAt({ project, loss, holders }: Lost): Holder[] {
  const [{ file = '', line = 0 } = {}] = loss.stack;
  const site = loss.moment === 'overwrite' ? siteOf(project, { file, line }) : undefined;
  const name = /^([\w>.[\]-]+) = /.exec(site?.node.code ?? '')?.[1];
  if (!name || site?.body.file.language === 'rust') return [];
  const made = holders.acquiring.findLast((one) => one?.kind === 'pointer' && one.name !== 'void *');
  const isNumber = loss.resource === 'descriptor' && !acquirerOf({ loss }).includes('fopen');
  const type = made ?? {
    ...POINTER,
    name: acquirerOf({ loss }).endsWith('dup') ? 'char *' : '?',
    kind: isNumber ? 'number' : 'pointer',
  };
  const variable: Step = { by: 'variable', name, isParameter: true, line, type };
  return [{ file, line, steps: [variable], isInside: false, result: undefined }];
}
