import { rulesOf } from '@presetkit/merge-deep';
import { ALIASES, EXTENSION_ALIASES } from './aliases';
import { each, SET } from './lists';
import { LATER_FIRST } from './order';
import { pluginsRule } from './plugins';

/** For `resolve`, `resolveLoader`, and the `resolve` of a rule. */
export const RESOLVE = rulesOf(
  {},
  {
    alias: ALIASES,
    fallback: ALIASES,
    extensionAlias: EXTENSION_ALIASES,
    plugins: pluginsRule([]),
    ...each(LATER_FIRST, 'extensions', 'modules', 'roots', 'mainFields', 'mainFiles'),
    ...each(LATER_FIRST, 'aliasFields', 'exportsFields', 'importsFields', 'descriptionFiles'),
    // A package's own order decides among conditions.
    ...each(SET, 'conditionNames', 'restrictions', '*'),
  },
);
RESOLVE.named.set('byDependency', rulesOf({}, { '*': RESOLVE }));
