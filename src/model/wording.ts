export function number(value: number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  const ending = count === 1 ? '' : /(sh|s|x)$/.test(noun) ? 'es' : 's';
  return `${number(count)} ${noun}${ending}`;
}

export function signed(value: number): string {
  return value > 0 ? `+${number(value)}` : number(value);
}

export function percentChange(base: number, head: number): string {
  if (base === 0) return head === 0 ? '0%' : 'from 0';
  const percent = ((head - base) / base) * 100;
  if (head !== base && Math.abs(percent) < 0.005) return 'under 0.01%';
  return `${percent < 0 ? '' : '+'}${percent.toFixed(2)}%`;
}

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text;
}

/** The first few names, and how many follow. */
export function firstFew(names: string[], shown = 3): string {
  const rest = names.length - shown;
  return names.slice(0, shown).join(', ') + (rest > 0 ? ` and ${number(rest)} more` : '');
}

/** "42 s", or "3 min 5 s". */
export function duration(seconds: number): string {
  const whole = Math.round(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** Why a test may fail only under Valgrind. */
export const SLOWER = 'it runs 10 to 50 times slower there, one thread at a time';

export const CANCELLED =
  'The check was cancelled, so this report has only what was measured until then. Run it again.';
