// What the report must say of files that the copy cannot treat like the rest.
import { GateError } from '../model/errors.js';
import { isSourceFile } from '../model/roles.js';
import { firstFew } from '../model/wording.js';
import { isUtf8Name, shownName } from '../system/file-names.js';

export interface OddFiles {
  /** Left out, since we may not read them. */
  forbidden: string[];
  /** Sources whose names are not UTF-8. */
  misnamed: string[];
}

export function isMisnamedSource(path: string): boolean {
  return isSourceFile(path) && !isUtf8Name(path);
}

/** Git must be started in a submodule's folder, and Node can start a program only in one that it can name. */
export function refuseMisnamedSubmodule(path: string): void {
  if (!isUtf8Name(path))
    throw new GateError(
      `The name of the submodule ${shownName(path)} is not UTF-8. Rename it with \`git mv\`.`,
    );
}

export function noticesOf({ forbidden, misnamed }: OddFiles): string[] {
  const about = (paths: string[], text: string): string[] =>
    paths.length > 0 ? [`${text}: ${firstFew(paths.map(shownName))}.`] : [];
  return [
    ...about(forbidden, 'These cannot be read, so both sides were built without them'),
    ...about(
      misnamed,
      'The names of these sources are not UTF-8. Until they are renamed, no finding is placed in them, and a test program named after one is not found',
    ),
  ];
}
