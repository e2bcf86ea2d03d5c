import { describeValue } from '@presetkit/errors';
import { badDirective, checkDirectives, DELETED, patchesOf, type Directives } from './directives';
import { ListEdit, newItems } from './list-edit';
import type { Merging, Rules } from './rules';
import { isList, isPlain, type Plain } from './values';

/** Applies `$replace`, `$remove`, `$patch`, `$prepend` and `$append`, in that order. */
export function applyDirectives(
  current: unknown,
  directives: Plain & Directives,
  rules: Rules | undefined,
  merging: Merging,
): unknown {
  checkDirectives(directives, merging.path);
  const { $delete, $replace, $remove, $patch, $prepend, $append } = directives;
  if ($delete) return DELETED;
  let base =
    $replace === undefined ? current : merging.merge(undefined, $replace, rules, '$replace');
  if (!$remove && !$patch && !$prepend && !$append) return base ?? (base === null ? null : DELETED);

  const isUnset = base === undefined || base === null || base === DELETED;
  const listKey = $replace === undefined ? rules?.form?.listKey : undefined;
  if (listKey && isPlain(base)) return merging.merge(base, { [listKey]: directives }, rules);
  if (!isUnset) base = rules?.form?.asList?.(base) ?? base;
  if (!isUnset && !isList(base)) {
    const name = Object.keys(directives).find((key) => key !== '$replace') ?? '';
    const summary = `${name} works on a list, but the value here is ${describeValue(base)}`;
    const hint = 'Use $replace to set another value, or $delete: true under a key to remove it.';
    throw badDirective(summary, [...merging.path, name], hint);
  }
  let items = isList(base) ? base : [];
  if ($remove || $patch) {
    const edit = new ListEdit(items, rules, merging);
    if ($remove) edit.remove($remove);
    for (const [at, patch] of patchesOf(directives)) edit.patch(patch, at);
    ({ items } = edit);
  }
  // Appending may change the draft's own list, but not a user's.
  else if (rules?.strategy === 'reference') items = [...items];
  if ($prepend) items = newItems($prepend, rules, merging, ['$prepend']).concat(items);
  for (const item of newItems($append ?? [], rules, merging, ['$append'])) items.push(item);
  return isUnset && !$prepend && !$append ? (base === null ? null : DELETED) : items;
}
