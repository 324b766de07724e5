import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cli, project } from '../../__tests__/support/project.js';
import { figure, median, timed, type Row } from './timing.js';

const PER_FOLDER = 50;

interface Layout {
  name: string;
  folder: (index: number) => string;
  ending: string;
  /** What `do-not-copy` is set to. */
  leftOut?: string;
  /** Each folder also holds a file that is in git. */
  isSpread?: boolean;
}

const ONE_FOLDER = { folder: (index: number) => `heap/p${index}`, ending: 'txt' };
const SPREAD = { folder: (index: number) => `parts/p${index}`, ending: 'log', isSpread: true };
const LAYOUTS: Layout[] = [
  { ...ONE_FOLDER, name: 'one folder, copied' },
  { ...ONE_FOLDER, name: 'one folder, left out', leftOut: 'heap' },
  { ...SPREAD, name: '*.log in many folders, copied' },
  { ...SPREAD, name: '*.log in many folders, left out', leftOut: '**/*.log' },
];

/** The change is not committed. `addIgnored` writes the ignored files. */
function largeProject({ folder, ending, leftOut, isSpread }: Layout, count: number) {
  const folders = Array.from({ length: count / PER_FOLDER }, (_, index) => folder(index));
  const repo = project({
    '.gitignore': '/heap\n*.log\n',
    Makefile: 'test_open: test_open.c\n\t$(CC) -g -o $@ $<\n',
    'test_open.c': '#include <unistd.h>\nint main(void) { return access("Makefile", R_OK); }\n',
    ...(leftOut && { '.grindgate.yml': `do-not-copy: '${leftOut}'\n` }),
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
    const without = await seconds();
    addIgnored();
    const name = `${count.toLocaleString('en')} ignored files, ${layout.name}: added time`;
    rows.push(figure(name, (await seconds()) - without, ' s'));
    rmSync(repo.home, { recursive: true });
  }
  return rows;
}
