import { rulesOf, type Rules } from '@presetkit/merge-deep';
import { DEFAULTS, listForm, listOf, mergeWritten, writtenItems } from './lists';

/** A plugin's class, or the name of that class. */
export type PluginClass = string | (abstract new (...args: never[]) => unknown);

/** By name too, since a preset may bring its own copy of a class. */
function isOfClass(plugin: unknown, wanted: PluginClass): boolean {
  const name = typeof wanted === 'string' ? wanted : wanted.name;
  if (typeof plugin !== 'object' || plugin === null)
    return typeof plugin === 'function' && plugin.name === wanted;
  const { constructor } = plugin;
  return constructor === wanted || (name !== '' && constructor?.name === name);
}

function testFor(pattern: unknown): ((plugin: unknown) => boolean) | undefined {
  const isClass =
    typeof pattern === 'function' &&
    typeof (pattern.prototype as { apply?: unknown } | undefined)?.apply === 'function';
  return isClass || (typeof pattern === 'string' && pattern !== DEFAULTS)
    ? (plugin) => isOfClass(plugin, pattern as PluginClass)
    : undefined;
}

/** Plugins append, and are kept by reference. Of each class in `unique`, only the last stays. */
export function pluginsRule(unique: readonly PluginClass[]): Rules {
  const form = listForm((current, next, rules, merging) => {
    let plugins = listOf(current);
    let isBeforeDefaults = plugins.includes(DEFAULTS) && next.includes(DEFAULTS);
    for (const written of writtenItems(next)) {
      const plugin = mergeWritten(undefined, written, rules, merging);
      isBeforeDefaults &&= plugin !== DEFAULTS;
      if (plugin === DEFAULTS && plugins.includes(DEFAULTS)) continue;
      const own = unique.find((wanted) => isOfClass(plugin, wanted));
      if (own) plugins = plugins.filter((other) => !isOfClass(other, own));
      plugins.splice(isBeforeDefaults ? plugins.indexOf(DEFAULTS) : plugins.length, 0, plugin);
    }
    return plugins;
  });
  return rulesOf({ form: { ...form, testFor } }, { '*': rulesOf({ strategy: 'reference' }) });
}
