// Finds the head's libFuzzer targets, and the inputs that are committed for each.
import { readFileSync } from 'node:fs';
import { dirname, join, parse, relative } from 'node:path';
import type { Checkout } from '../../checkout/checkout.js';
import { byText, getOrCreate } from '../../model/collections.js';
import type { FuzzTarget } from '../../model/request.js';
import { hasEnding, isInFolder } from '../../model/roles.js';
import { withoutCommentsAndStrings } from '../../source/outline.js';
import { filesUnder, isFile } from '../../system/files.js';

const DEFINES_TARGET = /\bLLVMFuzzerTestOneInput\s*\([^;{]*\{/;
const CORPUS_FOLDER =
  /(^|[/_.-])(corpus|corpora|seeds?|inputs?|testcases|crashes|regressions?)([_.-][^/]*)?\//i;
const NO_INPUT = /\.(zip|dict|options)$|(^|\/)(\.[^/]*|README[^/]*)$/;

const wordsOf = (path: string): string[] =>
  path
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter((word) => !/^(fuzz(er|ers|ing)?|target|harness|)$/.test(word));

/** The inputs in folders that are named after the target. Otherwise those near it that are no other target's. */
function inputsFor(source: string, others: string[], corpus: string[]): string[] {
  const isNamedAfter = (target: string, input: string): boolean => {
    const [words, folders] = [
      wordsOf(parse(target).name),
      wordsOf(relative(dirname(target), dirname(input))),
    ];
    return words.length > 0 && words.every((word) => folders.includes(word));
  };
  const named = corpus.filter((input) => isNamedAfter(source, input));
  if (named.length > 0) return named;
  const shared = corpus.filter((input) => !others.some((other) => isNamedAfter(other, input)));
  const beside = shared.filter((input) => !relative(dirname(source), input).startsWith('..'));
  return beside.length > 0 ? beside : shared.filter((input) => /fuzz|corp(us|ora)/i.test(input));
}

const known = new WeakMap<Checkout, FuzzTarget[]>();

export function fuzzTargets(checkout: Checkout): FuzzTarget[] {
  return getOrCreate(known, checkout, () => {
    const root = checkout.head.sources;
    const files = filesUnder(join(root, checkout.directory))
      .map((path) => relative(root, path))
      .filter((path) => !isInFolder(path, 'foreign'))
      .sort(byText);
    const isTarget = (path: string): boolean =>
      /fuzz/i.test(path) &&
      hasEnding(path, 'compiled') &&
      isFile(join(root, path)) &&
      DEFINES_TARGET.test(withoutCommentsAndStrings(readFileSync(join(root, path), 'latin1')));
    const sources = files.filter(isTarget);
    const corpus =
      sources.length > 0
        ? files.filter(
            (path) =>
              CORPUS_FOLDER.test(path) &&
              !NO_INPUT.test(path) &&
              !hasEnding(path, 'compiled', 'header') &&
              isFile(join(root, path)),
          )
        : [];
    return sources
      .map((source) => ({
        source,
        inputs: inputsFor(source, sources, corpus).map((path) => join(root, path)),
      }))
      .filter(({ inputs }) => inputs.length > 0);
  });
}
