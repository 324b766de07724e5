// Reads Valgrind's XML, protocols 4 to 6, one top-level element at a time: a file may be huge or cut short.
import { basename } from 'node:path';
import { XMLParser } from 'fast-xml-parser';
import { getOrCreate } from '../../../model/collections.js';
import { messageOf, UnreadableOutput } from '../../../model/errors.js';
import { decodeXml } from '../../../system/xml.js';
import type { RawFrame } from '../../launch/frames.js';
import { readInChunks } from '../../launch/read-in-chunks.js';

export interface XmlFrame extends RawFrame {
  address: string;
}

export interface XmlError {
  kind: string;
  text: string;
  /** The first is where it happened; each later one is explained by its label. */
  stacks: { label: string; frames: XmlFrame[]; conflicting?: boolean }[];
  /** An explanation that has no stack of its own. */
  remarks: string[];
  count: number;
  ordinal: number;
  bytes?: number;
  blocks?: number;
  /** Part of `bytes` is in other blocks, which are lost through these. */
  hasIndirect?: boolean;
  /** The signal came from a write to memory that may only be read. */
  readOnly?: boolean;
}

/** What the program printed through Valgrind. */
export interface XmlMessage {
  text: string;
  frames: XmlFrame[];
  /** How many errors came before it. */
  after: number;
}

export interface XmlProcess {
  pid: number;
  parent: number;
  argv: string[];
  /** Valgrind saw the process end, and wrote all that it had. */
  complete: boolean;
  /** It ran the program's code. The child of a `vfork` or `posix_spawn` only passes on to another program. */
  ranProgram: boolean;
  errors: XmlError[];
  messages: XmlMessage[];
  /** Before 3.23, each descriptor that is left open shows as a bare stack. */
  bareStacks: XmlFrame[][];
  signal?: XmlError;
}

type Node = Record<string, Node[] | string | undefined>;

const MAX_FRAMES = 500;
const WANTED = /^(error|fatal_signal|stack|pid|ppid|args|status|errorcounts|clientmsg|announcethread)$/;
const parser = new XMLParser({
  preserveOrder: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  maxNestedTags: 32,
  // Or it would spell out each element's path, for callbacks that we do not have.
  jPath: false,
  // These stay text. Frames make up nearly all of a file, and repeat, so each distinct one is parsed once, later.
  stopNodes: ['stack', '..stack', '..suppression', '..threadname'],
});

function childrenOf(node: Node | undefined): [string, Node[]] {
  const [name = '', children] = Object.entries(node ?? {})[0] ?? [];
  return [name, Array.isArray(children) ? children : []];
}

/** The children of each element with this name. */
function findAll(nodes: Node[], name: string): Node[][] {
  return nodes.filter((node) => name in node).map((node) => childrenOf(node)[1]);
}

function find(nodes: Node[], name: string): Node[] {
  return childrenOf(nodes.find((node) => name in node))[1];
}

function rawText(nodes: Node[]): string {
  const text = nodes[0]?.['#text'];
  return typeof text === 'string' ? text : '';
}

function textOf(nodes: Node[]): string {
  return decodeXml(rawText(nodes));
}

function readFrame(nodes: Node[]): XmlFrame {
  const field = (name: string): string | undefined => textOf(find(nodes, name)) || undefined;
  const [dir, file] = [field('dir'), field('file')];
  return {
    address: field('ip') ?? '',
    function: field('fn'),
    object: field('obj'),
    path: dir && file && !file.startsWith('/') ? `${dir}/${file}` : file,
    line: Number(field('line')) || undefined,
  };
}

const SEGMENT_LABELS = new Map([
  ['other_segment_start', "The other thread's access came after this"],
  ['other_segment_end', "The other thread's access came before this"],
  ['first_observed_at', 'First seen'],
]);

function readError(nodes: Node[], readStack: (stack: Node[]) => XmlFrame[]): XmlError {
  const text = (from: Node[], name: string): string => textOf(find(from, name)).trim();
  const summary = find(nodes, 'xwhat');
  const error: XmlError = {
    kind: text(nodes, 'kind') || text(nodes, 'signame'),
    text: text(nodes, 'what') || text(summary, 'text') || text(nodes, 'event'),
    stacks: [],
    remarks: [],
    count: 1,
    ordinal: 0,
    bytes: Number(text(summary, 'leakedbytes')) || 0,
    blocks: Number(text(summary, 'leakedblocks') || 1) || 0,
  };
  // Valgrind's XML says these, and which stack is a race's other access, in its words alone.
  if (error.text.includes(' indirect)')) error.hasIndirect = true;
  if (error.text.startsWith('Bad permissions')) error.readOnly = true;
  for (const [name, children] of nodes.map(childrenOf)) {
    if (name === 'auxwhat') error.remarks.push(textOf(children).trim());
    else if (name === 'xauxwhat') error.remarks.push(text(children, 'text'));
    else if (name === 'stack') {
      const label = error.stacks.length > 0 ? (error.remarks.pop() ?? '') : '';
      const conflicting = label.startsWith('This conflicts') || undefined;
      error.stacks.push({ label, conflicting, frames: readStack(children) });
    } else if (SEGMENT_LABELS.has(name))
      error.stacks.push({
        label: SEGMENT_LABELS.get(name) ?? '',
        frames: readStack(find(children, 'stack')),
      });
  }
  return error;
}

export function readValgrindXml(path: string): XmlProcess {
  const process: XmlProcess = {
    pid: 0,
    parent: 0,
    argv: [],
    complete: false,
    // The preload renames the file of such a process.
    ranProgram: /^\d+\.\d+\.xml$/.test(basename(path)),
    errors: [],
    messages: [],
    bareStacks: [],
  };
  const known = new Map<string, XmlFrame>();
  const byId = new Map<string, XmlError>();
  let finished = false;

  const parse = (xml: string): Node[] => {
    try {
      return childrenOf((parser.parse(xml) as Node[])[0])[1];
    } catch (error) {
      throw new UnreadableOutput(`${basename(path)} is not Valgrind's XML (${messageOf(error)})`);
    }
  };
  // The key is a copy, so that it does not pin the large text that it was cut from.
  const frameOf = (xml: string): XmlFrame =>
    known.get(xml) ??
    getOrCreate(known, Buffer.from(xml).toString(), () => readFrame(parse(`<frame>${xml}`)));
  const readStack = (stack: Node[]): XmlFrame[] =>
    rawText(stack)
      .split('<frame>', MAX_FRAMES + 1)
      .slice(1)
      .map(frameOf);

  const take = (name: string, nodes: Node[]): void => {
    if (name === 'error') {
      const error = readError(nodes, readStack);
      error.ordinal = process.errors.push(error);
      byId.set(textOf(find(nodes, 'unique')), error);
    } else if (name === 'fatal_signal') process.signal = readError(nodes, readStack);
    else if (name === 'stack') process.bareStacks.push(readStack(nodes));
    else if (name === 'clientmsg')
      process.messages.push({
        text: textOf(find(nodes, 'text')).trim(),
        frames: readStack(find(nodes, 'stack')),
        after: process.errors.length,
      });
    else if (name === 'pid') process.pid = Number(textOf(nodes));
    else if (name === 'ppid') process.parent = Number(textOf(nodes));
    else if (name === 'status') finished = textOf(find(nodes, 'state')) === 'FINISHED';
    else if (name === 'args')
      process.argv = ['exe', 'arg'].flatMap((word) => findAll(find(nodes, 'argv'), word)).map(textOf);
    else if (name === 'errorcounts')
      for (const pair of findAll(nodes, 'pair')) {
        const error = byId.get(textOf(find(pair, 'unique')));
        if (error) error.count = Number(textOf(find(pair, 'count'))) || 1;
      }
  };

  // This only finds where each element ends. The parser reads what is in it.
  readInChunks(path, (window) => {
    for (let at = 0; ;) {
      const open = window.indexOf(0x3c, at);
      if (open < 0) return window.length;
      const close = window.indexOf(0x3e, open);
      if (close < 0) return open;
      const name = window.toString('latin1', open + 1, Math.min(close, open + 32));
      at = close + 1;
      if (name === '/valgrindoutput') process.complete = finished;
      if (!WANTED.test(name)) continue;
      const end = window.indexOf(`</${name}>`, at);
      if (end < 0) return open;
      at = end + name.length + 3;
      take(name, parse(window.toString('utf8', open, at)));
    }
  });
  return process;
}
