import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

export const fixture = (path: string) => join(ROOT, '__tests__/fixtures', path);

/** A file that the first release wrote. */
export const released = (path: string) => fixture(`release-1/${path}`);

export const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));
