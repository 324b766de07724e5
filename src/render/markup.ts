import { printable } from './phrases.js';

/** Text or an attribute's value, for HTML and XML alike. */
export function escaped(text: string): string {
  return printable(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

/** A sentence in HTML. What stands in backticks becomes code. */
export function sentence(text: string): string {
  return escaped(text).replace(/`([^`]+)`/g, '<code>$1</code>');
}
