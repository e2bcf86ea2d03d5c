import { describeValue, type Key } from '@presetkit/errors';
import {
  badDirective,
  checkDirectives,
  DELETED,
  patchesOf,
  type Directives,
  type ListPatch,
} from './directives';
import { matches } from './matches';
import { rulesAt, type Merging, type Rules } from './rules';
import { isList, isPlain, ownValue, type Plain } from './values';

/** An inherited list while directives are applied to it. */
class ListEdit {
  constructor(
    public items: unknown[],
    private readonly rules: Rules | undefined,
    private readonly merging: Merging,
  ) {}

  remove(patterns: readonly unknown[]): void {
    const tests = patterns.map((pattern, index) => this.testFor(pattern, ['$remove', index]));
    this.items = this.items.filter((item, index) => !tests.some((test) => test(item, index)));
  }

  insert(position: number, items: readonly unknown[], at: Key[]): void {
    const copies = items.map((item, index) =>
      this.merging.mergeItem(undefined, item, rulesAt(this.rules, index), ...at, index),
    );
    if (position === this.items.length) for (const copy of copies) this.items.push(copy);
    else this.items = this.items.slice(0, position).concat(copies, this.items.slice(position));
  }

  patch(patch: ListPatch, at: Key[]): void {
    let position = this.find(patch.match, [...at, 'match']);
    if (patch.set !== undefined) {
      const rules = rulesAt(this.rules, position);
      const item = this.items[position];
      const current = isPlain(patch.set) ? item : undefined;
      this.items[position] = this.merging.mergeItem(current, patch.set, rules, ...at, 'set');
    }
    for (const side of ['before', 'after'] as const) {
      if (patch[side] === undefined || isList(patch[side])) continue;
      const [item] = this.items.splice(position, 1);
      const hint = `To insert an item and not move one, give "${side}" a list.`;
      position = this.find(patch[side], [...at, side], hint) + (side === 'after' ? 1 : 0);
      this.items.splice(position, 0, item);
    }
    if (isList(patch.after)) this.insert(position + 1, patch.after, [...at, 'after']);
    if (isList(patch.before)) this.insert(position, patch.before, [...at, 'before']);
  }

  private find(pattern: unknown, at: Key[], hint?: string): number {
    const position = this.items.findIndex(this.testFor(pattern, at));
    if (position >= 0) return position;
    const summary = `$patch matches none of the ${this.items.length} items that it could change`;
    throw badDirective(summary, [...this.merging.path, ...at], hint);
  }

  private testFor(written: unknown, at: Key[]): (item: unknown, index: number) => boolean {
    const pattern = this.merging.mergeItem(undefined, written, undefined, ...at);
    const own = this.rules?.form?.testFor?.(pattern);
    if (own) return own;
    if (typeof pattern === 'function') {
      // In a list of functions, a function is an item to look for and not a test to run.
      const isItem = this.items.some((item) => typeof item === 'function');
      return (item, index) => (isItem ? item === pattern : Boolean(pattern(item, index)));
    }
    const strategy = this.rules?.strategy;
    return (item) =>
      matches(item, pattern) ||
      (typeof strategy === 'object' && matches(ownValue(item, strategy.matchBy), pattern));
  }
}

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
  // Appending may change the draft's own list. A patch needs a new one, and so does a user's list.
  const isOwn = !$patch && rules?.strategy !== 'reference';
  const edit = new ListEdit(!isList(base) ? [] : isOwn ? base : [...base], rules, merging);
  if ($remove) edit.remove($remove);
  for (const [at, patch] of patchesOf(directives)) edit.patch(patch, at);
  if ($prepend) edit.insert(0, $prepend, ['$prepend']);
  if ($append) edit.insert(edit.items.length, $append, ['$append']);
  return isUnset && !$prepend && !$append ? (base === null ? null : DELETED) : edit.items;
}
