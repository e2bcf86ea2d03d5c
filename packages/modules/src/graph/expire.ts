import { dirname } from 'node:path';
import { types } from 'node:util';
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
  (Object(value) === value && !isPlain(value) && !Array.isArray(value) && !types.isRegExp(value));
const exportsClass = ({ exports }: Module): boolean =>
  [exports, ...valuesOf(exports)].some(isClass);

/** Node does not always say whether the host has imported a module. Then it is taken to have, if a second copy would show. */
function mayBeShared(module: Module, isEntry: boolean, isInOtherPackage: boolean): boolean {
  const { exports, isNamespace, isShared } = module;
  if (!isNamespace) return isShared || (isInOtherPackage && exportsClass(module));
  if (isShared !== undefined || isEntry)
    return isShared ?? valuesOf(exports, 'default').some(isClass);
  return valuesOf(exports).some(
    (value) =>
      (typeof value === 'function' && !isInOtherPackage ? isClass(value) : hasIdentity(value)) ||
      valuesOf(value).some(isClass),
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
    (one) =>
      one.runBy === 'node' &&
      (one.version === 0 || !one.isNamespace) &&
      (!one.mayBeStale || exportsClass(one)),
  );
  const required = new Set<unknown>(
    Object.entries(inHostsCache.length > 0 ? graph.cache : {}).flatMap(([file, module]) =>
      latest.has(file) ? [] : (module?.children ?? []),
    ),
  );
  const packageOf = (file: string): string | undefined =>
    graph.resolver.finder.disk.packageRoot(dirname(file));
  const packages = new Set([...entries].map(packageOf));
  const shared = closureOf(
    inHostsCache.filter(
      (one) =>
        required.has(graph.cache[one.file]) ||
        (one.version === 0 &&
          mayBeShared(one, entries.has(one.file), !packages.has(packageOf(one.file)))),
    ),
  );
  for (const module of own) module.isExpired ||= !shared.has(module);
}
