import { closest, type PresetkitError } from '@presetkit/errors';
import { checkDirectives, DIRECTIVE_NAMES } from './directives';
import type { Merging, Rules } from './rules';
import { isList, type Plain } from './values';

/** What other libraries call the directives, or what they are without their `$`. */
const OTHER_NAMES = new Map([
  ...['$push', '$add', '$concat'].map((name) => [name, '$append'] as const),
  ['$unshift', '$prepend'],
  ['$pull', '$remove'],
  ...[...DIRECTIVE_NAMES].map((name) => [name.slice(1), name] as const),
]);

/** Whether two words differ only in case, and in one letter or the order of two. */
export function isOneSlipFrom(written: string, meant: string): boolean {
  if (Math.abs(written.length - meant.length) > 1) return false;
  let [a, b] = [written.toLowerCase(), meant.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return (a.length <= 1 && b.length <= 1) || (a.length === 2 && b === `${a[1]}${a[0]}`);
}

/** Many languages have keys with a `$`, so a loose likeness counts only for what would replace a list. */
export function directiveLike(key: string, isOverList: boolean): string | undefined {
  const other = isOverList ? OTHER_NAMES.get(key) : undefined;
  if (other || key[0] !== '$') return other;
  if (isOverList) return closest(key, DIRECTIVE_NAMES);
  return [...DIRECTIVE_NAMES].find((name) => isOneSlipFrom(key, name));
}

function faultOf(directives: Plain): string | undefined {
  try {
    checkDirectives(directives, ['']);
    return undefined;
  } catch (error) {
    return (error as PresetkitError).summary;
  }
}

/** Warns of an object that has no directive, if each of its keys looks like one. */
export function warnOfMisspelt(
  current: unknown,
  next: Plain,
  keys: string[],
  rules: Rules | undefined,
  { warn, path }: Merging,
): void {
  if (!warn || path.length === 0) return;
  const isOverList = isList(current);
  if (!keys.every((key) => directiveLike(key, isOverList))) return;
  for (const key of keys) {
    const name = directiveLike(key, isOverList) as string;
    const fault = faultOf({ [name]: next[key] });
    // As `$match` and `$path` are to `$patch`, a key may be near to a directive by chance.
    if (fault && !/pend$/.test(name) && !(isOverList && name === '$remove')) continue;
    const hasList = isList(rules?.form?.asList?.(current ?? []) ?? current ?? []);
    const fits = hasList || name === '$replace' || name === '$delete';
    const hint = fits
      ? fault
        ? `${fault}.`
        : `Did you mean "${name}"?`
      : `${name} works on a list, and the value here is not one.`;
    warn('SUSPECT_KEY', `"${key}" is not a directive, so it is kept as data`, [key], hint);
  }
}
