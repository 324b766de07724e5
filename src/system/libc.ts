import { spawnSync } from 'node:child_process';

/** The C library that a program gets now. Installing Valgrind may have replaced the one that this process has loaded. */
export function libcPath(): string | undefined {
  const { stdout } = spawnSync('cat', ['/proc/self/maps'], { encoding: 'utf8' });
  return /\/\S*\/libc(\.so\.6|-[\d.]+\.so)$/m.exec(stdout)?.[0];
}
