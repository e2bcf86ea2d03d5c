import {
  isPlain,
  matches,
  ownValue,
  type Form,
  type Merging,
  type Plain,
  type Rules,
} from '@presetkit/merge-deep';
import {
  listForm,
  listOf,
  mergeWritten,
  writtenItems,
  type ListMerger,
  type Written,
} from './lists';
import { loaderName } from './loaders';
import { interleave, type Paired } from './order';
import { overlap } from './overlap';
import { conditionsOf, indexesBy, keysOf, ruleIdentity } from './rule-identity';

/** A branch that takes every module, or every one that it doesn't exclude. */
function isCatchAll(branch: unknown): boolean {
  return isPlain(branch) && conditionsOf(branch).every((key) => key === 'exclude');
}

function loadersOf(rule: unknown): string[] {
  return listOf(ownValue(rule, 'use') ?? ownValue(rule, 'loader')).map(loaderName);
}

/** In a pattern for a rule, `loader` and `use` name loaders that it must have, in whichever form. */
function testFor(pattern: unknown): ((rule: unknown) => boolean) | undefined {
  if (!isPlain(pattern)) return undefined;
  const { loader, use, ...rest } = pattern;
  const names = listOf(use ?? loader);
  if (names.length === 0 || names.some((name) => typeof name !== 'string')) return undefined;
  return (rule) =>
    loadersOf(pattern).every((name) => loadersOf(rule).includes(name)) &&
    (Object.keys(rest).length === 0 || matches(rule, rest));
}

function sharedLoader(a: unknown, b: unknown): string | undefined {
  const loaders = loadersOf(a);
  return loadersOf(b).find((name) => loaders.includes(name));
}

/** Each rule of a layer, merged with the inherited one that has its conditions, if there is one. */
function pairRules(
  inherited: unknown[],
  next: unknown,
  rules: Rules,
  merging: Merging,
): (Paired<unknown> & Written)[] {
  const free = indexesBy(inherited, 'identity');
  return writtenItems(next).map((item) => {
    const equals = free.get(ruleIdentity(item.value)) ?? [];
    const best = equals.findIndex((index) => sharedLoader(inherited[index], item.value));
    const [position] = equals.splice(Math.max(best, 0), 1);
    const value = mergeWritten(inherited[position ?? -1], item, rules, merging);
    return { value, position, at: item.at };
  });
}

/** A monorepo may have a rule with one `test` for each package, and not every pair is worth the time. */
const MOST_COMPARED = 20;

function warnOfRepeats(inherited: unknown[], added: Written[], merging: Merging): void {
  if (!merging.warn || added.length === 0) return;
  const byTest = indexesBy(inherited, 'test');
  for (const { value: rule, at } of added) {
    if (!isPlain(rule)) continue;
    for (const index of byTest.get(keysOf(rule).test)?.slice(0, MOST_COMPARED) ?? []) {
      const other = inherited[index] as Plain;
      const loader = overlap(rule, other, conditionsOf(rule)) && sharedLoader(rule, other);
      if (!loader) continue;
      // A function in the place of a loader is known by a number.
      const name = loader.startsWith('#') ? 'A loader' : `The loader ${loader}`;
      merging.warn(
        'DUPLICATE_LOADER',
        `${name} runs twice on modules that match both this rule and an earlier one with the same "test"`,
        at,
        'To change the earlier rule, repeat all of its conditions, or use $patch. To keep both, give them an "include" or "exclude" that sets them apart.',
      );
      break;
    }
  }
}

/** Every rule that fits a module applies to it. */
const mergeAll: ListMerger = (current, next, rules, merging) => {
  const items = listOf(current);
  const later = pairRules(items, next, rules, merging);
  for (const { value, position } of later) if (position !== undefined) items[position] = value;
  const added = later.filter(({ position }) => position === undefined);
  warnOfRepeats(items, added, merging);
  return items.concat(added.map(({ value }) => value));
};

/** Only the first branch that fits applies, so new ones go first. A new catch-all would hide the rest. */
const mergeBranches: ListMerger = (current, next, rules, merging) => {
  const inherited = listOf(current);
  const later = pairRules(inherited, next, rules, merging);
  const isNewCatchAll = ({ value, position }: Paired<unknown>): boolean =>
    position === undefined && isCatchAll(value);
  const cut = later.findLastIndex(({ position }) => position !== undefined) + 1;
  const start = later.findIndex((item, index) => index >= cut && isNewCatchAll(item));
  const last = start < 0 ? [] : later.splice(start).map(({ value }) => value);
  const items = interleave(inherited, later, 'start');
  const own = later.length > 0 ? items.lastIndexOf(later.at(-1)?.value) : -1;
  const catchAll = items.findIndex((item, index) => index > own && isCatchAll(item));
  return items.toSpliced(catchAll < 0 ? items.length : catchAll, 0, ...last);
};

export const RULES_FORM: Form = { ...listForm(mergeAll), testFor };
export const ONE_OF_FORM: Form = { ...listForm(mergeBranches), testFor };
