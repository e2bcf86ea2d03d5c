import { PresetkitError } from '@presetkit/errors';
import {
  fingerprint,
  isDirective,
  isPlain,
  matches,
  ownValue,
  rulesOf,
  withoutForm,
  type Form,
  type Merging,
  type Plain,
} from '@presetkit/merge-deep';
import { DEFAULTS, listForm, listOf, LISTS_REPLACE, mergeWritten, writtenItems } from './lists';
import { LOADER_OPTIONS, loaderName, USE } from './loaders';
import { RESOLVE } from './resolve';

// Every other key counts as a condition, so that one which webpack adds can never fuse two rules.
const EFFECTS = [
  'use',
  'loader',
  'options',
  'parser',
  'generator',
  'resolve',
  'sideEffects',
  'extractSourceMap',
  'rules',
  'oneOf',
];
/** No conditions, but two rules that differ in them are for different modules. */
const KINDS = ['enforce', 'type', 'layer'];

function conditionsOf(rule: Plain): string[] {
  return Object.keys(rule).filter(
    (key) => rule[key] !== undefined && !EFFECTS.includes(key) && !KINDS.includes(key),
  );
}

/** Equal for rules that are to be merged. A rule without conditions has none. */
export function ruleIdentity(rule: unknown): string | undefined {
  if (!isPlain(rule)) return rule === DEFAULTS ? DEFAULTS : undefined;
  const conditions = conditionsOf(rule);
  return conditions.length > 0
    ? fingerprint(Object.fromEntries([...conditions, ...KINDS].map((key) => [key, rule[key]])))
    : undefined;
}

// For the rules of a draft, which are asked about again for every layer.
const identities = new WeakMap<object, string | undefined>();

function inheritedIdentity(rule: unknown): string | undefined {
  if (typeof rule !== 'object' || rule === null) return ruleIdentity(rule);
  if (!identities.has(rule)) identities.set(rule, ruleIdentity(rule));
  return identities.get(rule);
}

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

function listOfRules(isOneOf: boolean): Form {
  const form = listForm((current, next, rules, merging) => {
    const items = listOf(current);
    const free = new Set(items.keys());
    const added: unknown[] = [];
    for (const item of writtenItems(next)) {
      const identity = ruleIdentity(item.value);
      const equals =
        identity === undefined
          ? []
          : [...free].filter((index) => inheritedIdentity(items[index]) === identity);
      const loaders = loadersOf(item.value);
      const position =
        equals.find((index) => loadersOf(items[index]).some((name) => loaders.includes(name))) ??
        equals[0];
      const merged = mergeWritten(
        position === undefined ? undefined : items[position],
        item,
        rules,
        merging,
      );
      if (position === undefined) added.push(merged);
      else if (free.delete(position)) items[position] = merged;
    }
    const catchAll = isOneOf ? items.findIndex(isCatchAll) : -1;
    return catchAll < 0
      ? items.concat(added)
      : items.slice(0, catchAll).concat(added, items.slice(catchAll));
  });
  return { ...form, testFor };
}

/** The rule with its `loader` and `options` written as `use`. */
function withUse(rule: Plain): Plain {
  const { loader, options, ...rest } = rule;
  if (rule.use !== undefined) return rule;
  if (isDirective(loader)) {
    const { $replace: id } = loader;
    return {
      ...rest,
      use: typeof id === 'string' ? { $replace: withUse({ loader: id, options }).use } : loader,
    };
  }
  if (typeof loader !== 'string') return rule;
  return { ...rest, use: [options === undefined ? loader : { loader, options }] };
}

/** Options without a loader are for the one loader that the rule already has. */
function withLoaderOf(current: Plain, next: Plain, merging: Merging): Plain {
  const loaders = listOf(withUse(current).use);
  if (next.options === undefined || next.loader || next.use || loaders.length === 0) return next;
  const [only] = loaders;
  const id = isPlain(only) ? only.loader : only;
  if (loaders.length === 1 && typeof id === 'string')
    return { ...next, loader: id.replace(/\?.*/s, '') };
  throw new PresetkitError(
    'INVALID_CONFIG',
    '"options" needs a "loader" to say which of the loaders of this rule it is for',
    {
      path: [...merging.path, 'options'],
      hint: `The loaders are: ${loaders.map(loaderName).join(', ')}.`,
    },
  );
}

const RULE_FORM: Form = {
  merge(current, given, own, merging) {
    const rules = withoutForm(own);
    if (!isPlain(current) || !isPlain(given)) return merging.merge(current, given, rules);
    identities.delete(current);
    const next = withUse(withLoaderOf(current, given, merging));
    const bothLoad = next.use !== undefined && (current.use ?? current.loader) !== undefined;
    if (bothLoad) return merging.merge(withUse(current), next, rules);
    return merging.merge(current, given, rules);
  },
};

const RULE = rulesOf(
  { form: RULE_FORM },
  { use: USE, options: LOADER_OPTIONS, resolve: RESOLVE, '*': LISTS_REPLACE },
);

export const RULE_LIST = rulesOf({ form: listOfRules(false) }, { '*': RULE });
RULE.named
  .set('rules', RULE_LIST)
  .set('oneOf', rulesOf({ form: listOfRules(true) }, { '*': RULE }));
