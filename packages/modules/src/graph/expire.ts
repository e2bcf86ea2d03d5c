import { isInstalled } from '@presetkit/disk';
import { isPlain } from '@presetkit/merge-deep';
import { latest, type ModuleGraph } from './graph';
import { closureOf, type Module } from './module';

/** The values of an object's own keys, without firing a getter. */
function valuesOf(object: unknown, omitted?: string): unknown[] {
  if (Object(object) !== object) return [];
  const fields = Object.entries(Object.getOwnPropertyDescriptors(object));
  return fields.flatMap(([key, { value, enumerable }]) =>
    enumerable && key !== omitted ? [value] : [],
  );
}

const isClass = (value: unknown): boolean =>
  typeof value === 'function' &&
  /^(class\b|function\s+[A-Z])/.test(Function.prototype.toString.call(value));
const hasIdentity = (value: unknown): boolean =>
  typeof value === 'symbol' ||
  (Object(value) === value && !isPlain(value) && !Array.isArray(value));

/** Node does not always say whether the host has imported a module. Then it is taken to have, if a second copy would show. */
function mayBeShared({ exports, isNamespace, isShared }: Module, isEntry: boolean): boolean {
  if (!isNamespace) return isShared || (!isEntry && [exports, ...valuesOf(exports)].some(isClass));
  const exported = valuesOf(exports, isEntry ? 'default' : undefined);
  return (
    isShared ??
    exported.some((value) => hasIdentity(value) || (!isEntry && valuesOf(value).some(isClass)))
  );
}

/**
 * Has the project's modules run again at their next load, since they may read more than their imports.
 * Those that the host has too, and all that they import, run again only after an edit. `entries` are
 * the files that were loaded as configs or presets.
 */
export function expireProject(graph: ModuleGraph, entries: ReadonlySet<string>): void {
  const own = [...graph.modules.values()].filter(({ file }) => !isInstalled(file));
  const inHostsCache = own.filter(
    ({ runBy, version, isNamespace }) => runBy === 'node' && (version === 0 || !isNamespace),
  );
  const required = new Set(
    Object.entries(inHostsCache.length > 0 ? graph.cache : {}).flatMap(([file, module]) =>
      latest.has(file) ? [] : (module?.children ?? []).map(({ exports }) => exports as unknown),
    ),
  );
  const shared = closureOf(
    inHostsCache.filter(
      (one) =>
        required.has(one.exports) || (one.version === 0 && mayBeShared(one, entries.has(one.file))),
    ),
  );
  for (const module of own) module.isExpired ||= !shared.has(module);
}
