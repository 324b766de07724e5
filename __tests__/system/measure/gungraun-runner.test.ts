import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { runnerFor } from '../../../src/run/tools/gungraun/runner.js';
import { temporary } from '../../support/project.js';

function writeProgram(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { mode: 0o755 });
}

it("installs Gungraun's runner on one machine, and takes it from the remote cache on the next", async () => {
  const home = temporary();
  vi.stubEnv('XDG_CACHE_HOME', home);
  onTestFinished(() => void vi.unstubAllEnvs());
  const entries = new Map<string, string>();
  const installed: string[] = [];
  const exit = { pid: 0, code: 0, signal: null, timedOut: false, seconds: 0, stdout: '', stderr: '' };
  const onNewMachine = (version: string) => {
    rmSync(home, { recursive: true, force: true });
    return runnerFor(version, {
      dir: home,
      env: { PATH: '' },
      run: async ([program, ...args]) => ({ ...exit, stdout: String(spawnSync(program, args).stdout) }),
      // The real `cargo install` takes minutes.
      runOrFail: async (argv) => {
        installed.push(version);
        writeProgram(
          join(argv.at(-1), 'bin/gungraun-runner'),
          `#!/bin/sh\necho gungraun-runner ${version}\n`,
        );
        return exit;
      },
      remoteCache: {
        keepsHeads: false,
        save: async (path, key) => void entries.set(key, readFileSync(path, 'utf8')),
        restore: async (path, key) =>
          entries.has(key) ? (writeProgram(path, entries.get(key)), key) : undefined,
      },
    });
  };
  for (const version of ['0.17.0', '0.17.0', '0.17.1']) await onNewMachine(version);
  expect(installed).toEqual(['0.17.0', '0.17.1']);
});
