/** The items of an output that was asked for with `-z`. */
export function fields(output: string): string[] {
  return output.split('\0').filter(Boolean);
}

export type GitSetting = [key: string, value: string];

/** Reads what `git config --list -z` prints. A key without a value is true. */
export function parseConfig(output: string): GitSetting[] {
  return fields(output).map((item) => {
    const end = item.indexOf('\n');
    return end < 0 ? [item, 'true'] : [item.slice(0, end), item.slice(end + 1)];
  });
}
