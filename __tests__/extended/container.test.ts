import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../support/project.js';
import { FREE, WORK_FILES } from '../support/sources.js';

/** Like a container: a root of its own, our two folders at other paths, and only the variables in the file. */
const CONTAINER = `#!/bin/bash
echo "$@" >> "$1"
workspace=$2 out=$3 folder=$4
mapfile -t variables < "$5"
shift 7
system=()
for path in /usr /etc /bin /lib /lib64; do system+=(--ro-bind "$path" "$path"); done
exec bwrap "\${system[@]}" --dev /dev --ro-bind /proc /proc --tmpfs /tmp --bind "$workspace" /src --bind "$out" /results --chdir "$folder" \\
  env -i PATH=/usr/bin "\${variables[@]}" "$@"
`;

it('measures through a wrapper that shows the files at other paths', async () => {
  const repo = project({ ...WORK_FILES, container: CONTAINER }).edit('work.c', FREE, '');
  repo.env.CALLS = join(repo.home, 'calls');
  const variables = ['WORKSPACE', 'OUT', 'CWD', 'ENV_FILE', 'VALGRIND', 'ALLOW_ASLR'].map(
    (name) => `\${GRINDGATE_${name}}`,
  );
  const result = await repo.check(
    `--runner=./container \${CALLS} ${variables.join(' ')}`,
    '--runner-workspace=/src',
    '--runner-out=/results',
  );
  expect(result, result.stdout).toMatchObject({
    code: 1,
    findings: [{ status: 'new', ...repo.at('work.c', 'malloc') }],
  });
  expect(result.tests[0].functions).toContainEqual(expect.objectContaining({ name: 'work', file: 'work.c' }));
  expect(readFileSync(repo.env.CALLS, 'utf8')).toMatch(
    / valgrind no valgrind --.*--xml-file=\/results\/.* \/src\/\S*test_work\n/,
  );
});
