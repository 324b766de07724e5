import picomatch from 'picomatch';
import { getOrCreate } from './collections.js';

const pathMatchers = new Map<string, (text: string) => boolean>();
const nameMatchers = new Map<string, RegExp>();

/** A glob over a path. A folder's name covers what is in it. */
export function matchesPath(path: string, glob: string): boolean {
  const pattern = glob.replace(/^\.\//, '').replace(/\/$/, '');
  if (pattern === '') return false;
  if (path === pattern || path.startsWith(`${pattern}/`)) return true;
  return getOrCreate(pathMatchers, pattern, () => picomatch(pattern, { dot: true, nonegate: true }))(path);
}

/** Only `*` and `?` are special, since the names of functions are full of brackets. */
export function matchesName(name: string, pattern: string): boolean {
  return getOrCreate(nameMatchers, pattern, () => {
    const escaped = pattern.replace(/[.+^${}()|[\]\\]/g, '\\$&');
    return new RegExp(`^${escaped.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 's');
  }).test(name);
}

/** A test answers to its whole name, and to the last part of its path. */
export function matchesTest(test: string, pattern: string): boolean {
  const program = test.split(' ')[0] ?? test;
  return [test, program, program.slice(program.lastIndexOf('/') + 1)].some(
    (name) => matchesName(name, pattern) || matchesPath(name, pattern),
  );
}

/** `ns::List<int>::push(int) const` and `push.part.0` both become `push`. */
export function shortName(symbol: string): string {
  let name = symbol.replace(/\(anonymous namespace\)|::\{\{?closure[^}]*\}+|\[abi:\w+\]/g, '');
  for (let before = ''; before !== name;) {
    before = name;
    name = name.replace(/<[^<>]*>/g, '');
  }
  name = name.replace(/\(.*/, '').replace(/\..*/, '').replace(/::$/, '');
  return name.split(/::| /).at(-1) ?? name;
}

export function matchesFunction(symbol: string, pattern: string): boolean {
  return [symbol, symbol.replace(/\(.*/, ''), shortName(symbol)].some((name) => matchesName(name, pattern));
}
