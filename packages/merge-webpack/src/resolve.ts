import { rulesOf } from '@presetkit/merge-deep';
import { ALIASES, EXTENSION_ALIASES } from './aliases';
import { each, listForm, listOf, SET, type ListMerger } from './lists';
import { LATER_FIRST, mergeSteps } from './order';
import { pluginsRule } from './plugins';

/**
 * The later list's order holds. An extension that it only adds goes last, since with `.css` first `./Button`
 * would stop meaning Button.js; but a new `.web.js` goes before the `.js` that would hide it.
 */
const mergeExtensions: ListMerger = (current, next, ...rest) => {
  const written = listOf(next);
  const unnamed = listOf(current).filter((item) => !written.includes(item));
  const merged: unknown[] = [];
  for (const item of mergeSteps(current, next, ...rest) as unknown[]) {
    const hides = (other: unknown): boolean =>
      unnamed.includes(other) && other !== '' && String(item).endsWith(String(other));
    const index = written.includes(item) ? merged.findIndex(hides) : -1;
    merged.splice(index < 0 ? merged.length : index, 0, item);
  }
  return merged;
};

/** For `resolve`, `resolveLoader`, and the `resolve` of a rule. */
export const RESOLVE = rulesOf(
  {},
  {
    alias: ALIASES,
    fallback: ALIASES,
    extensionAlias: EXTENSION_ALIASES,
    plugins: pluginsRule([]),
    extensions: rulesOf({ form: listForm(mergeExtensions) }),
    ...each(LATER_FIRST, 'modules', 'roots', 'mainFields', 'mainFiles'),
    ...each(LATER_FIRST, 'aliasFields', 'exportsFields', 'importsFields', 'descriptionFiles'),
    // A package's own order decides among conditions.
    ...each(SET, 'conditionNames', 'restrictions', '*'),
  },
);
RESOLVE.named.set('byDependency', rulesOf({}, { '*': RESOLVE }));
