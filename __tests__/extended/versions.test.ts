import { describe } from 'vitest';
import { itFindsTheSame } from '../support/every-valgrind.js';
import { tool } from '../support/project.js';

describe.each(['3.18.1', '3.23.0', '3.27.1'])('Valgrind %s', (version) =>
  itFindsTheSame(['--valgrind', tool(`valgrind-${version}`, 'valgrind')]),
);
