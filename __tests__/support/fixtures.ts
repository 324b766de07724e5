import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const fixture = (path: string) => join(ROOT, '__tests__/fixtures', path);

/** A file that the first release wrote. */
export const released = (path: string) => fixture(`release-1/${path}`);

/** A file that the second release wrote. */
export const releasedSecond = (path: string) => fixture(`release-2/${path}`);

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
