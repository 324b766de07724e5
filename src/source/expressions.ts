// What a statement's code does with an expression.
import { closing } from './syntax.js';

export interface Call {
  /** All that stands before the bracket: `free`, `hooks->release`, `Box::from_raw`. */
  callee: string;
  /** The last word of that. */
  name: string;
  arguments: string[];
  start: number;
  end: number;
}

const NOT_CALLS = /^(if|while|for|switch|return|sizeof|match|in|else|delete|throw)$/;
const CAST = /^\((?:const |struct |unsigned )*[\w:]+(?: const)? ?\*+\) ?|^\(void\) ?/;

export const NOTHING = /^(NULL|nullptr|0|-1|.*\bnull_mut\(\))$/;

export const escaped = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/** A pattern for the expression, where it is no part of a longer name. In C++, `this->` may be left out. */
export function patternOf(expression: string): string {
  const tokens = expression.replace(/^this->/, '').match(/\w+|->|\S/g) ?? [];
  return `(?<![\\w.]|->)(?:this->)?${tokens.map(escaped).join('\\s*')}(?!\\w)`;
}

export const mentions = (code: string, expression: string): boolean =>
  new RegExp(patternOf(expression)).test(code);

/** Without casts and brackets around it. */
export function bare(expression: string): string {
  const text = expression.trim();
  const inner = text.startsWith('(') && closing(text, 0) === text.length - 1 ? text.slice(1, -1) : text;
  const plain = inner
    .replace(CAST, '')
    .replace(/^\w+_cast<[^()]*>(?=\()| as \*(mut|const) [\w:]+$|\.(cast(::<.*>)?|as_ptr)\(\)$/, '');
  return plain === text ? text : bare(plain);
}

export const isSame = (code: string, expression: string): boolean =>
  new RegExp(`^${patternOf(expression)}$`).test(bare(code));

function split(list: string): string[] {
  const parts = [''];
  for (let at = 0; at < list.length; at++) {
    const end = '([{'.includes(list.charAt(at)) ? closing(list, at) : at;
    parts.push(list[at] === ',' ? '' : `${parts.pop() ?? ''}${list.slice(at, end + 1)}`);
    at = end;
  }
  return list.trim() === '' ? [] : parts.map((part) => part.trim());
}

/** The outer ones come first. */
export function callsOf(code: string): Call[] {
  return [...code.matchAll(/((?:\w+(?:\.|->|::))*(\w+))(?:::<[^()]*>)?\s*\(/g)].flatMap(
    ({ 0: opening, 1: callee = '', 2: name = '', index: start }) => {
      const close = closing(code, start + opening.length - 1);
      const given = split(code.slice(start + opening.length, close));
      return NOT_CALLS.test(name) ? [] : { callee, name, arguments: given, start, end: close + 1 };
    },
  );
}

/** The calls that are given the expression itself, each with its position among the arguments. */
export function callsWith(code: string, expression: string): [Call, number][] {
  return callsOf(code).flatMap((call): [Call, number][] => {
    const at = call.arguments.findIndex((given) => isSame(given, expression));
    return at < 0 ? [] : [[call, at]];
  });
}

/** What the code assigns to the expression, or declares it with. */
export function assignedTo(code: string, expression: string): string | undefined {
  const pattern = new RegExp(`${patternOf(expression)}(?: ?: [^=;]+)?\\s*=(?!=)`, 'g');
  // `*out = …` assigns to what `out` points to, and `char *out = …` to `out`.
  const found = [...code.matchAll(pattern)].find(
    ({ index }) => !/(^|[(;=]) ?\*+ ?$/.test(code.slice(0, index)),
  );
  // C++ may declare a pointer with its value in brackets.
  if (!found)
    return new RegExp(`^[\\w:<>, ]+\\*+ ?(?:const )?${patternOf(expression)} ?[({](.+)[)}];$`).exec(
      code,
    )?.[1];
  const from = found.index + found[0].length;
  let at = from;
  for (; at < code.length && !',;)'.includes(code.charAt(at)); at++)
    if ('([{'.includes(code.charAt(at))) at = closing(code, at);
  return code.slice(from, at).trim();
}

/** Whether it copies the expression's value to some other place. */
export const copies = (code: string, expression: string): boolean =>
  new RegExp(`[^=!<>]= ?(\\([\\w *]+\\) ?)?${patternOf(expression)} ?[;,)]`).test(code);
