// Short forms of C++ and Rust symbols.

const MOST_PARTS = 3;

/** Without what stands between the brackets, which may be nested. */
function without(text: string, open: string, close: string): string {
  let [kept, depth] = ['', 0];
  for (const character of text) {
    if (character === open) depth++;
    if (depth === 0) kept += character;
    if (character === close && depth > 0) depth--;
  }
  return kept;
}

/** `<a::List<T> as core::fmt::Debug>::fmt` becomes `List::fmt`, and `int ns::List<int>::at(int) const` becomes `ns::List::at`. */
export function readableName(symbol: string): string {
  if (symbol.startsWith('(') && !symbol.startsWith('(anonymous')) return symbol;
  const operators: string[] = [];
  const masked = symbol
    .replace(/\(anonymous namespace\)::|\[abi:\w+\]/g, '')
    .replace(
      /\boperator ?(\(\)|\[\]|<=>|<<=?|>>=?|->\*?|[<>]=?|[-+*/%^&|~!=,]+|[a-z][\w ]*(\[\])?)/g,
      (name) => `@${operators.push(name) - 1}`,
    )
    .replace(/\{\{closure\}\}|\{closure[^}]*\}/g, '{closure}')
    .replace(/<impl (?:.*? for )?&?(?:mut )?(?:\w+::)*(\w+)/g, '$1<')
    .replace(/^<&?(?:mut |dyn )?(?:\w+::)*(\w+)/, '$1<')
    .replaceAll('->', '');
  const bare = without(without(masked, '<', '>'), '(', ')')
    .replace(/\{lambda[^}]*\}(::@\d+)?/g, '{lambda}')
    .replace(/ (const|volatile|&&?)(?!\w)/g, '');
  const parts = (bare.trim().split(' ').at(-1) ?? '').split('::').filter(Boolean);
  const short = parts.slice(-MOST_PARTS).join('::');
  return short.replace(/@(\d+)/g, (_, at: string) => operators[Number(at)] ?? '') || symbol;
}
