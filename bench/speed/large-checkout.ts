import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, project } from '../../__tests__/support/project.js';
import { atMost, median, timed, type Row } from './timing.js';

const PER_FOLDER = 50;

interface Layout {
  name: string;
  folder: (index: number) => string;
  ending: string;
  /** What the test names, if it uses the files. */
  opens?: string;
  /** Each folder also holds a file that is in git. */
  isSpread?: boolean;
}

const LAYOUTS: Layout[] = [
  { name: 'one folder, unused', folder: (index) => `heap/p${index}`, ending: 'txt' },
  { name: 'one folder, used', folder: (index) => `heap/p${index}`, ending: 'txt', opens: 'heap/p0/0.txt' },
  {
    name: '*.log in many folders, unused',
    folder: (index) => `parts/p${index}`,
    ending: 'log',
    isSpread: true,
  },
  {
    name: '*.log in many folders, used',
    folder: (index) => `parts/p${index}`,
    ending: 'log',
    opens: 'parts/p0/0.log',
    isSpread: true,
  },
];

/** The change is not committed. `addIgnored` writes the ignored files. */
function largeProject({ folder, ending, opens = 'Makefile', isSpread }: Layout, count: number) {
  const folders = Array.from({ length: count / PER_FOLDER }, (_, index) => folder(index));
  const repo = project({
    '.gitignore': '/heap\n*.log\n',
    Makefile: 'test_open: test_open.c\n\t$(CC) -g -o $@ $<\n',
    'test_open.c': `#include <unistd.h>\nint main(void) { return access("${opens}", R_OK); }\n`,
    ...(isSpread && Object.fromEntries(folders.map((path) => [`${path}/notes.md`, path]))),
  }).edit('test_open.c', 'R_OK', 'F_OK');
  const addIgnored = (): void => {
    for (const path of folders) {
      mkdirSync(join(repo.dir, path), { recursive: true });
      for (let file = 0; file < PER_FOLDER; file++)
        writeFileSync(join(repo.dir, path, `${file}.${ending}`), `${path} ${file}\n`);
    }
    execFileSync('sync', ['-f', repo.dir]);
  };
  return { repo, addIgnored };
}

/** How much longer a whole check takes with the ignored files than without, clean-up included. */
export async function largeCheckout(rounds: number): Promise<Row[]> {
  const rows: Row[] = [];
  const count = 100_000;
  for (const layout of LAYOUTS) {
    const { repo, addIgnored } = largeProject(layout, count);
    const seconds = async (): Promise<number> => {
      const samples: number[] = [];
      for (let round = 0; round < rounds; round++) {
        rmSync(repo.env.XDG_CACHE_HOME, { recursive: true, force: true });
        const argv = [process.execPath, cli(), 'check', '--tools=memcheck'];
        samples.push((await timed(argv, repo.dir, repo.env)).seconds);
      }
      return median(samples);
    };
    if (layout.opens) repo.write({ [layout.opens]: 'The test needs this one.\n' });
    const without = await seconds();
    addIgnored();
    const name = `${count.toLocaleString('en')} ignored files, ${layout.name}: added time`;
    rows.push(atMost(name, (await seconds()) - without, layout.opens ? 30 : 5, ' s'));
    rmSync(repo.home, { recursive: true });
  }
  return rows;
}
