import { closeSync, openSync, readFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { project, run, temporary } from '../../__tests__/support/project.js';
import { main } from '../../__tests__/support/sources.js';
import { seeded } from '../pulls/model.js';
import { figure, timed, type Row } from './timing.js';

function writeUntil(
  path: string,
  megabytes: number,
  start: string,
  piece: (n: number) => string,
  end: () => string,
): void {
  const fd = openSync(path, 'w');
  for (let n = 0, size = writeSync(fd, start); size < megabytes * 2 ** 20; n++)
    size += writeSync(fd, piece(n));
  writeSync(fd, end());
  closeSync(fd);
}

/** Functions of 300 cost lines and 15 calls, in callgrind's compressed form. */
function writeProfile(path: string): void {
  const random = seeded(1);
  let total = 0;
  const line = (): string => {
    const cost = 1 + random(90_000);
    total += cost;
    return `${random(3) === 0 ? '-1' : `+${1 + random(3)}`} ${cost}\n`;
  };
  const call = (n: number): string =>
    `cfn=(${1 + random(n + 1)})\ncalls=${1 + random(99)} 10\n* ${random(1e6)}\n`;
  const piece = (n: number): string =>
    `fl=(${n + 1}) /project/file_${n}.c\nfn=(${n + 1}) function_${n}\n100 0\n${Array.from({ length: 315 }, (_, at) => (at % 21 === 20 ? call(n) : line())).join('')}\n`;
  writeUntil(
    path,
    100,
    'version: 1\npid: 1\ncmd: ./test\npart: 1\npositions: line\nevents: Ir\n\nob=(1) /project/test\n',
    piece,
    () => `totals: ${total}\n`,
  );
}

/** A real report, with its one error repeated at 50,000 different lines. */
async function writeXml(path: string): Promise<void> {
  const repo = project({
    'test.c': main(
      '  descend(10);',
      'void descend(int depth) {\n  if (depth) descend(depth - 1);\n  else keep(malloc(9));\n}',
    ),
  });
  await run(
    [
      'sh',
      '-c',
      'cc -g test.c && valgrind --leak-check=full --num-callers=64 --xml=yes --xml-file=seed.xml ./a.out',
    ],
    repo.dir,
  );
  const [start, error, end] = readFileSync(join(repo.dir, 'seed.xml'), 'utf8').split(/(<error>.*<\/error>)/s);
  writeUntil(
    path,
    200,
    start,
    (n) => error.replace(/(test.c<\/file>\s*<line>)\d+/, `$1${1 + (n % 50_000)}`),
    () => end,
  );
}

export async function parsers(): Promise<Row[]> {
  const folder = temporary();
  const [profile, xml, reader] = ['callgrind.out', 'memcheck.xml', 'read.cjs'].map((name) =>
    join(folder, name),
  );
  await build({
    entryPoints: [join(import.meta.dirname, 'read.ts')],
    outfile: reader,
    bundle: true,
    platform: 'node',
    logLevel: 'error',
  });
  writeProfile(profile);
  await writeXml(xml);
  const ours = await timed([process.execPath, reader, profile]);
  const theirs = await timed(['callgrind_annotate', '--auto=no', profile]);
  const total = /([\d,]+).*PROGRAM TOTALS/.exec(theirs.stdout)[1].replaceAll(',', '');
  if (ours.stdout.trim() !== total) throw new Error(`The profile's total is ${total}, not ${ours.stdout}`);
  const errors = await timed([process.execPath, reader, xml]);
  const speedUp = theirs.seconds / ours.seconds;
  return [
    {
      case: '100 MB profile: against callgrind_annotate',
      measured: `${speedUp.toFixed(1)}× (${ours.seconds.toFixed(1)} s, ${theirs.seconds.toFixed(1)} s)`,
    },
    figure('100 MB profile: memory', ours.megabytes, ' MB'),
    figure(
      '200 MB of XML: memory',
      errors.megabytes,
      ' MB',
      `(${errors.stdout.trim()} errors, ${errors.seconds.toFixed(1)} s)`,
    ),
  ];
}
