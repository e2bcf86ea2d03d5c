import { PresetkitError } from '@presetkit/errors';
import {
  isDirective,
  isPlain,
  rulesOf,
  withoutForm,
  type Form,
  type Merging,
  type Plain,
} from '@presetkit/merge-deep';
import { listOf, LISTS_REPLACE } from './lists';
import { LOADER_OPTIONS, loaderName, USE } from './loaders';
import { RESOLVE } from './resolve';
import { forgetRule } from './rule-identity';
import { ONE_OF_FORM, RULES_FORM } from './rule-lists';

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
    forgetRule(current);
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

export const RULE_LIST = rulesOf({ form: RULES_FORM }, { '*': RULE });
RULE.named.set('rules', RULE_LIST).set('oneOf', rulesOf({ form: ONE_OF_FORM }, { '*': RULE }));
