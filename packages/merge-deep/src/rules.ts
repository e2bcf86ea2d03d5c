import { describeValue, didYouMean, invalidOption, parsePath, type Key } from '@presetkit/errors';
import { isPlain } from './values';

export const ARRAY_STRATEGIES = ['append', 'prepend', 'replace', 'unique'] as const;
const NAMED_STRATEGIES = [...ARRAY_STRATEGIES, 'deep', 'keep', 'reference'] as const;

/** How two lists meet. `unique` appends the items that are not there yet. */
export type ArrayStrategy = (typeof ARRAY_STRATEGIES)[number];

/** Merges the items of two lists that have the same value in this field, and appends the rest. */
export interface MatchBy {
  matchBy: string;
}

/**
 * How the values at one key path meet. `deep` is the default, `keep` lets the first win, and
 * `reference` lets the last win without copying it.
 */
export type Strategy = (typeof NAMED_STRATEGIES)[number] | MatchBy;

/** Knows the forms in which one tool lets a value be written. It runs none of a user's code. */
export interface Form {
  /** `next` is no directive, `null` or `false`. `current` may be changed, and `next` is never shared. */
  merge(current: unknown, next: unknown, rules: Rules, merging: Merging): unknown;
  /** The list that a shorter form stands for, when a directive needs one. */
  asList?(current: unknown): unknown;
  /** In an object here, the key of the list that a directive means. */
  listKey?: string;
  /** A test for a directive's pattern, if that has a meaning of its own here. */
  testFor?(pattern: unknown): ((item: unknown) => boolean) | undefined;
  /** Equal for such a pattern and the items that pass its test. With it, not every item need be tested. */
  nameOf?: (itemOrPattern: unknown) => string;
}

/** The rules that apply at one place of a value, and below it. They may lead back to themselves. */
export interface Rules {
  strategy?: Strategy;
  /** Whether a user's rule gives the strategy for this very key, and not for any key. */
  isForKey?: boolean;
  /** How lists meet here if there is no `strategy`. */
  arrays?: ArrayStrategy;
  form?: Form;
  named: Map<string, Rules>;
  others?: Rules;
}

/** What the list and directive code needs of the fold that called it. */
export interface Merging {
  /** Where the fold is in the layer, as that is written. */
  readonly path: Key[];
  /** Merges the value found at `keys` below `path`. `current` may be changed, `next` never is. */
  merge(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown;
  /** Like `merge`, for a list's item, which cannot be deleted. */
  mergeItem(current: unknown, next: unknown, rules: Rules | undefined, ...keys: Key[]): unknown;
  /** Warns of what the layer has at `keys` below `path`. It is absent where nobody listens, as in a replay. */
  readonly warn?: (code: string, summary: string, keys: Key[], hint?: string) => void;
}

export type Rule = readonly [pattern: readonly string[], strategy: Strategy];

export function checkStrategy(owner: string, value: unknown, names: readonly string[]): void {
  if (typeof value === 'string' && names.includes(value)) return;
  const isText = typeof value === 'string';
  throw invalidOption(
    `${owner} is ${isText ? `"${value}"` : describeValue(value)}, which is not a strategy`,
    (isText && didYouMean(value, names)) || `The strategies are: ${names.join(', ')}.`,
  );
}

export function readRules(rules: Readonly<Record<string, Strategy>>): Rule[] {
  return Object.entries(rules).map(([path, strategy]) => {
    if (!(isPlain(strategy) && typeof strategy.matchBy === 'string')) {
      checkStrategy(`The rule for "${path}"`, strategy, [...NAMED_STRATEGIES, '{ matchBy }']);
    }
    const pattern = parsePath(path).map(String);
    if (pattern.length === 0) throw invalidOption('A rule needs a key path');
    return [pattern, strategy];
  });
}

/** Builds the tree that a fold steps through. From the left, a name wins over a `*`. */
export function compileRules(rules: readonly Rule[], depth = 0): Rules | undefined {
  if (rules.length === 0) return undefined;
  const under = (key: string): Rule[] => rules.filter(([pattern]) => pattern[depth] === key);
  const named = new Map<string, Rules>();
  for (const key of new Set(rules.map(([pattern]) => pattern[depth]))) {
    if (key === undefined || key === '*') continue;
    named.set(key, compileRules([...under(key), ...under('*')], depth + 1) as Rules);
  }
  const here = rules.filter(([pattern]) => pattern.length === depth).sort(bySpecificity);
  const [pattern, strategy] = here[0] ?? [];
  const isForKey = pattern && pattern.at(-1) !== '*';
  return { strategy, isForKey, named, others: compileRules(under('*'), depth + 1) };
}

function bySpecificity([a]: Rule, [b]: Rule): number {
  const index = a.findIndex((key, at) => key !== b[at]);
  return index < 0 ? 0 : a[index] === '*' ? 1 : -1;
}

export function rulesAt(rules: Rules | undefined, key: Key): Rules | undefined {
  return rules && (rules.named.get(String(key)) ?? rules.others);
}

/** Rules for one place. In `below`, the key `*` stands for all other keys and indexes. */
export function rulesOf(
  own: Pick<Rules, 'strategy' | 'arrays' | 'form'>,
  below: Readonly<Record<string, Rules>> = {},
): Rules {
  const { '*': others, ...named } = below;
  return { ...own, named: new Map(Object.entries(named)), others };
}

/** The same rules, for a form that has done its part and leaves the rest to the fold. */
export function withoutForm(rules: Rules): Rules {
  return { ...rules, form: undefined };
}

/** What is left of a form under a strategy that joins lists: a lone value still counts as one. */
function joiningForm(form: Form | undefined): Form | undefined {
  const asList = form?.asList?.bind(form);
  if (!form || !asList) return undefined;
  return {
    ...form,
    merge: (current, next, rules, merging) =>
      current
        ? merging.merge(asList(current), asList(next), withoutForm(rules))
        : merging.merge(undefined, next, withoutForm(rules)),
  };
}

/** `upper` laid over `base`. At most one of the two may lead back to itself. */
export function overlayRules(base: Rules | undefined, upper: Rules | undefined): Rules | undefined {
  if (!base || !upper) return base ?? upper;
  const named = new Map<string, Rules>();
  for (const key of new Set([...base.named.keys(), ...upper.named.keys()]))
    named.set(key, overlayRules(rulesAt(base, key), rulesAt(upper, key)) as Rules);
  const { strategy, isForKey, form: own } = (upper.strategy ?? upper.form) ? upper : base;
  const joins = strategy === 'append' || strategy === 'prepend' || strategy === 'unique';
  const form = own ?? (joins ? joiningForm(base.form) : undefined);
  return {
    strategy,
    isForKey,
    form,
    arrays: upper.arrays ?? base.arrays,
    named,
    others: overlayRules(base.others, upper.others),
  };
}
