// Reads callgrind's profile format straight from bytes: nearly every line is a few numbers, and making a string
// of each would take most of the time.
import { basename } from 'node:path';
import { getOrCreate } from '../../../model/collections.js';
import { UnreadableOutput } from '../../../model/errors.js';
import type { CopiedLines } from '../../launch/generated-files.js';
import { readInChunks } from '../../launch/read-in-chunks.js';

export interface ProfileSymbol {
  /** With `--separate-callers`, followed by `'caller` for each caller. */
  name: string;
  path: string;
  object: string;
}

/** The true file of a function that Valgrind has put in another. */
export interface Home {
  path: string;
  /** Its lines in that other file are really in this one. If not, they were inlined from there. */
  hasLines: boolean;
}

/** All the calls from one function to another. */
export interface Call {
  count: number;
  inclusive: number[];
  /** The lines that make them, if those are the project's. */
  from?: Set<number>;
}

export interface Costs {
  /** By event; the first is instructions. */
  own: number[];
  /** Instructions by line of the project's own files, with what those lines spend in code from elsewhere. */
  lines: Map<number, number>;
  calls: Map<ProfileSymbol, Call>;
  /** The project's other files in which it ran a line. */
  otherFiles?: Set<string>;
  /** It ran a line that is watched. */
  isWatched?: boolean;
}

/** What was counted between two dumps. */
export interface Part {
  trigger: string;
  costs: Map<ProfileSymbol, Costs>;
  totals: number[];
}

export interface CallgrindFile {
  pid: number;
  command: string;
  events: string[];
  parts: Part[];
  /** With `--dump-instr`: the addresses of the instructions that ran, by the object that has them. */
  addresses: Map<string, number[]>;
  complete: boolean;
}

const [NEWLINE, SPACE, STAR, PLUS, MINUS, ZERO, NINE] = [10, 32, 42, 43, 45, 48, 57];
const [LETTER_A, LETTER_X] = [97, 120];
const MAX_EVENTS = 64;

/** A position may be given from the one before. */
function moved(from: number, sign: number, value: number): number {
  return sign === PLUS ? from + value : sign === MINUS ? from - value : sign === STAR ? from : value;
}

export function readCallgrind(
  path: string,
  isOwn: (path: string) => boolean,
  watchedIn?: (path: string) => ((line: number) => boolean) | undefined,
  homeOf?: (symbol: ProfileSymbol) => Home | undefined,
  copiedLines?: (path: string) => CopiedLines | undefined,
): CallgrindFile {
  const file: CallgrindFile = {
    pid: 0,
    command: '',
    events: [],
    parts: [],
    addresses: new Map(),
    complete: false,
  };
  const names = { object: new Map<string, string>(), path: new Map<string, string>() };
  const symbols = new Map<string, ProfileSymbol>();
  const misplaced = new Map<ProfileSymbol, string | undefined>();
  let current: ProfileSymbol | undefined;
  const zeros = (): number[] => file.events.map(() => 0);
  let part: Part = { trigger: '', costs: new Map(), totals: [] };
  let [object, functionPath, currentPath] = ['', '', ''];
  let [calleeObject, calleePath]: (string | undefined)[] = [];
  let callee: ProfileSymbol | undefined;
  let costs: Costs | undefined;
  /** Where the next cost line goes, if it is a call's. */
  let call: number[] | undefined;
  let callLines: Set<number> | undefined;
  let [isOwnLine, countsLines, callsElsewhere] = [false, false, false];
  let isWatched: ((line: number) => boolean) | undefined;
  /** Set while the lines are those of an amalgamation. */
  let copied: CopiedLines | undefined;
  let enteredPath = '';
  let positions = 1;
  let [givenLine, line, address] = [0, 0, 0];
  let addresses: number[] = [];

  /** `(12) name` defines a number, and `(12)` uses it. */
  const split = (value: string): [string, string | undefined] => {
    const close = value.charCodeAt(0) === 40 && value.charCodeAt(1) <= NINE ? value.indexOf(')') : -1;
    return close < 0
      ? [value, value]
      : [value.slice(0, close), close + 1 < value.length ? value.slice(close + 2) : undefined];
  };
  const named = (table: Map<string, string>, value: string): string => {
    const [key, name] = split(value);
    if (name !== undefined) table.set(key, name);
    return table.get(key) ?? '';
  };
  const symbol = (value: string, where: string, within: string): ProfileSymbol => {
    const [key, name] = split(value);
    const known = symbols.get(key);
    if (known && (name === undefined || name === known.name)) return known;
    const given = { name: name ?? '???', path: where, object: within };
    const home = homeOf?.(given);
    const defined = { ...given, path: home?.path ?? where };
    if (home) misplaced.set(defined, home.hasLines ? where : undefined);
    symbols.set(key, defined);
    return defined;
  };

  const header = (text: string): void => {
    const [, key, value = ''] = /^(\w+): *(.*)/s.exec(text) ?? [];
    if (key === 'pid') file.pid = Number(value);
    else if (key === 'cmd') file.command = value;
    else if (key === 'positions') positions = value.trim().split(' ').length;
    else if (key === 'events') file.events = value.trim().split(' ', MAX_EVENTS);
    else if (key === 'desc' && value.startsWith('Trigger: ')) part.trigger = value.slice(9);
    else if (key === 'totals') {
      part.totals = zeros();
      for (const { own } of part.costs.values())
        own.forEach((value, event) => (part.totals[event] = (part.totals[event] ?? 0) + value));
      if (part.totals[0] !== parseInt(value))
        throw new UnreadableOutput(`the costs in ${basename(path)} do not add up to its total`);
      file.parts.push(part);
      file.complete = true;
      part = { trigger: '', costs: new Map(), totals: [] };
      costs = undefined;
    } else if (key === 'part') file.complete = false;
  };

  const enter = (truePath: string, isOwnPath = isOwn(truePath)): void => {
    enteredPath = truePath;
    isOwnLine = isOwnPath;
    countsLines = isOwnLine && truePath === functionPath;
    if (costs && isOwnLine && !countsLines) (costs.otherFiles ??= new Set()).add(truePath);
    isWatched = watchedIn?.(truePath);
  };

  /** Returns the line's number in its source. A function of an amalgamation belongs where its first line does. */
  const enterOrigin = (lines: CopiedLines): number => {
    const origin = lines.get(givenLine);
    if (origin && current && functionPath === currentPath) {
      if (current.path === currentPath) current.path = origin.path;
      [functionPath, enteredPath] = [current.path, ''];
    }
    if (!origin) enter('', false);
    else if (origin.path !== enteredPath) enter(origin.path);
    return origin?.line ?? givenLine;
  };

  const directive = (text: string): void => {
    const equals = text.indexOf('=');
    const value = text.slice(equals + 1);
    switch (text.slice(0, Math.min(Math.max(equals, 0), 6))) {
      case 'calls':
        if (!costs || !callee)
          throw new UnreadableOutput(`${basename(path)} has a call outside any function`);
        {
          const edge = getOrCreate(costs.calls, callee, (): Call => ({ count: 0, inclusive: zeros() }));
          edge.count += parseInt(value) || 0;
          call = edge.inclusive;
          if ((isOwnLine || copied) && watchedIn) callLines = edge.from ??= new Set();
          callsElsewhere = !isOwn(callee.path);
        }
        calleeObject = calleePath = undefined;
        return;
      case 'cfn':
        callee = symbol(value, calleePath ?? currentPath, calleeObject ?? object);
        return;
      case 'cfi':
      case 'cfl':
        calleePath = named(names.path, value);
        return;
      case 'cob':
        calleeObject = named(names.object, value);
        return;
      case 'ob':
        object = named(names.object, value);
        addresses = getOrCreate(file.addresses, object, () => []);
        return;
      case 'fl':
        currentPath = functionPath = named(names.path, value);
        return;
      case 'fi':
      case 'fe':
        currentPath = named(names.path, value);
        break;
      case 'fn':
        current = symbol(value, currentPath, object);
        costs = getOrCreate(part.costs, current, () => ({
          own: zeros(),
          lines: new Map(),
          calls: new Map(),
        }));
        functionPath = misplaced.has(current) ? current.path : currentPath;
        break;
      case 'jfi':
        named(names.path, value);
        return;
      case 'jfn':
        symbol(value, currentPath, object);
        return;
      default:
        return header(text);
    }
    const truePath = current && misplaced.get(current) === currentPath ? current.path : currentPath;
    copied = copiedLines?.(truePath);
    if (copied) enteredPath = '';
    else enter(truePath);
  };

  readInChunks(path, (window) => {
    const end = window.lastIndexOf(NEWLINE) + 1;
    for (let at = 0; at < end; at++) {
      let byte = window[at] as number;
      if (byte === NEWLINE) continue;
      if (byte > NINE || byte < STAR) {
        const stop = window.indexOf(NEWLINE, at);
        directive(window.toString('utf8', at, stop));
        at = stop;
        continue;
      }
      if (!costs) throw new UnreadableOutput(`${basename(path)} has costs outside any function`);
      const into = call ?? costs.own;
      for (let column = -positions; byte !== NEWLINE; column++) {
        const sign = byte;
        let value = 0;
        for (let radix = 10; byte !== SPACE && byte !== NEWLINE; byte = window[++at] as number)
          if (byte >= ZERO && byte <= NINE) value = value * radix + byte - ZERO;
          else if (byte === LETTER_X) radix = 16;
          else if (radix === 16) value = value * radix + byte - LETTER_A + 10;
        while (byte === SPACE) byte = window[++at] as number;
        if (column === -1) {
          givenLine = moved(givenLine, sign, value);
          line = copied ? enterOrigin(copied) : givenLine;
        } else if (column === -2) addresses.push((address = moved(address, sign, value)));
        else if (column >= 0 && column < into.length) {
          into[column] = (into[column] as number) + value;
          if (column === 0 && countsLines && (!call || callsElsewhere))
            costs.lines.set(line, (costs.lines.get(line) ?? 0) + value);
        }
      }
      callLines?.add(line);
      call = callLines = undefined;
      if (isWatched && !costs.isWatched && isWatched(line)) costs.isWatched = true;
    }
    return end;
  });
  return file;
}
