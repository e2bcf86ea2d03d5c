import { isAbsolute } from 'node:path';
import { extensionOf } from '@presetkit/formats';
import { remember, runSync } from '@presetkit/task';
import { syntaxOf } from '../compile/syntax';
import { importModule } from '../host/esm';
import type { Target } from '../resolve/imports';
import type { ModuleGraph } from './graph';
import type { Module } from './module';

/** A module that was loaded for a config, whether it is an own file or a library's. */
export interface LoadedFrom {
  /** The files that it imported or required. */
  imports: string[];
  /** Its namespace, or its `module.exports`. Asking runs nothing. */
  exports(): unknown;
}

const REQUIRE_CALL = /require\(['"]([^'"\n]+)['"]\)/g;

/** An ES module's static imports are exactly what Node loaded for it. A library never changes in a process. */
const staticImports = new Map<string, Target[]>();

function importsOfLibrary(file: string, { resolver, cache }: ModuleGraph): Target[] {
  return remember(staticImports, file, () => {
    try {
      const { text } = resolver.finder.disk.text(file, Infinity);
      // Node does not record who called a `require` that `createRequire` made.
      const calls = text.includes('createRequire') ? [...text.matchAll(REQUIRE_CALL)] : [];
      const required = calls
        .flatMap(([, specifier = '']) => resolver.resolve(specifier, file, 'require') ?? [])
        .filter((target) => cache[target.file ?? '']);
      const imported = syntaxOf(text, file, extensionOf(file), 'module').imports.flatMap(
        ({ specifier, isDynamic }) =>
          specifier === undefined || isDynamic
            ? []
            : (resolver.resolve(specifier, file, 'import') ?? []),
      );
      return [...imported, ...required];
    } catch {
      // It has been removed since.
      return [];
    }
  });
}

const namespaces = new Map<string, unknown>();

function namespaceAt(url: string): unknown {
  try {
    return remember(namespaces, url, () => runSync(importModule(url, true)));
  } catch {
    // A module that awaits at its top level cannot be asked at once.
    return undefined;
  }
}

/**
 * Every module that these were made from, by file, libraries included. Those are looked into only now.
 * Without any, it starts from the host's file `hosts`.
 */
export function madeFrom(
  start: Iterable<Module>,
  graph: ModuleGraph,
  hosts?: string,
): Map<string, LoadedFrom> {
  const found = new Map<string, LoadedFrom>();
  const queue = new Map<string, { url: string; module?: Module }>();
  for (const module of start) queue.set(module.file, { url: module.url, module });
  // The host may have loaded an ES module by another URL, so asking Node for it might run it again.
  const mayImport = queue.size > 0;
  if (!mayImport && hosts) queue.set(hosts, { url: hosts });
  for (const [file, { url, module }] of queue) {
    const cached = module?.runBy === 'evaluator' ? undefined : graph.cache[file];
    const isNamespace =
      module?.isNamespace ?? (!cached || cached.exports?.[Symbol.toStringTag] === 'Module');
    const links = [...(module?.links.values() ?? [])].filter(({ isLoaded }) => isLoaded);
    const next = [
      ...links.map((link) => ({ ...link.target, module: link.module })),
      ...(!module && isNamespace ? importsOfLibrary(file, graph) : []),
      ...(cached?.children ?? []).map(({ filename }) => ({ file: filename })),
    ].filter((one): one is { file: string; url?: string; module?: Module } =>
      isAbsolute(one.file ?? ''),
    );
    for (const one of next)
      if (!queue.has(one.file))
        queue.set(one.file, { url: one.module?.url ?? one.url ?? one.file, module: one.module });
    const exports = (): unknown =>
      module?.exports ??
      (isNamespace && mayImport && module?.state !== 'new' ? namespaceAt(url) : cached?.exports);
    found.set(file, { imports: [...new Set(next.map((one) => one.file))], exports });
  }
  return found;
}
