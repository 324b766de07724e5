// Whether a release that suits the run which was measured could meet something else in another: a value that is gone
// already, another member of a union, an object of a subclass.
import { assignedTo, callsWith, escaped, mentions, patternOf } from '../../source/expressions.js';
import { reachedFrom } from '../../source/flow.js';
import { FORGETS } from '../../source/releasing.js';
import { around, type Body, type Node } from '../../source/syntax.js';
import type { Site } from './lost.js';
import { fieldsIn, isDestructor, releases, soundsLikeEnd } from './ownership.js';
import type { Project } from './project.js';
import type { Term } from './terms.js';

/** The statement releases the field, and its object lives on with the old value in it. */
export function leavesStale(project: Project, { body, node }: Site, field: string): boolean {
  const { file, span, nodes } = body;
  // A method such as `close` leaves its object to a destructor.
  const isEnd = file.language === 'c' ? soundsLikeEnd(span.name) : isDestructor(body);
  const later = [node, ...reachedFrom(body, node)];
  return (
    !isEnd &&
    fieldsIn(node, field).some((one) => {
      const object = one.slice(0, -field.length).replace(/(->|\.)$/, '');
      const endsIt = (other: Node): boolean =>
        FORGETS.test(other.code) ||
        /^throw\b/.test(other.code) ||
        (object !== '' && releases(project, body, other, object)) ||
        callsWith(other.code, object).some(([{ name }]) => /^mem(set|cpy|move)$/.test(name));
      const isSet = nodes.some(({ code }) => assignedTo(code, one) !== undefined);
      return (object !== '' || file.language === 'c++') && !isSet && !later.some(endsIt);
    })
  );
}

/** A member of a union is released only where the function has asked which member is in use. */
export function mayBeOtherMember({ body, node }: Site, { steps }: Pick<Term, 'steps'>): boolean {
  const asks = ({ kind, code }: Node): boolean =>
    kind === 'switch' || (kind === 'branch' && /[!=]= ?\(?(?!NULL)[A-Z]|\bis_?[a-zA-Z]/.test(code));
  return (
    steps.some((step) => step.by === 'field' && step.isShared) &&
    body.file.language !== 'rust' &&
    !around(node).slice(1).some(asks)
  );
}

/** `delete` ends an object of a subclass whole only through a virtual destructor. */
export function mayBeSliced({ texts }: Project, { type }: Term): boolean {
  const code = [...texts.values()];
  const has = (pattern: string): boolean => code.some((text) => new RegExp(pattern).test(text));
  return type.targetNames
    .map((name) => patternOf(name.replace(/<.*/, '')))
    .some(
      (name) =>
        has(`\\b(class|struct)\\s+\\w+(\\s+final)?\\s*:[^;{]*${name}[^;{]*\\{`) &&
        !has(`\\bvirtual\\s+~\\s*${name}|\\b(class|struct)\\s+${name}\\s*:[^:]`),
    );
}

/** Rust has copied the value out, or dropped it in place, so a `Box` would drop it again. */
export function isMovedOut({ nodes }: Body, { text }: Term): boolean {
  return nodes.some(
    ({ code }) =>
      callsWith(code, text).some(
        ([{ callee, arguments: all }]) =>
          all.length === 1 && /(^|ptr::)(read(_unaligned|_volatile)?|drop_in_place)$/.test(callee),
      ) || mentions(code, `${text}.read()`),
  );
}

/** An index that only the run gave may be another in the next, or be no index at all but the offset of a field. */
export function hasChanceIndex({ file }: Body, { text }: Term): boolean {
  const isWritten = (element: string): boolean => new RegExp(`\\b${escaped(element)}`).test(file.code);
  return !(text.match(/\w*\[\d+\]/g) ?? []).every(isWritten);
}
