// Tells the import hooks which version of each module Node is to load, and hears what they saw.
import type { ModuleGraph } from '../graph/graph';
import type { Module } from '../graph/module';
import { installedHooks, type ImportHooks } from '../host/import-hooks';
import { hasSyncHooks } from '../host/runtime';

/** The version of each file that the hooks know. */
const routed = new Map<string, Module>();
const byUrl = new Map<string, Module>();

/** A module with a CommonJS one's exports, whose default export honours the `__esModule` mark. */
function withInterop(url: string): string {
  const from = JSON.stringify(url);
  const code = `import all from ${from}; export * from ${from}; export default all?.__esModule === true && 'default' in all ? all.default : all;`;
  return `data:text/javascript,${encodeURIComponent(code)}`;
}

export function route(module: Module, hooks: ImportHooks, graph: ModuleGraph): void {
  const { file, url, plainUrl, syntax, isTypeScript, isNamespace } = module;
  if (routed.get(file) === module) return;
  byUrl.delete(routed.get(file)?.url ?? '');
  routed.set(file, module);
  byUrl.set(url, module);
  const imports = new Map<string, string>();
  for (const { specifier = '', clause } of syntax.imports) {
    const { target, module: imported } = module.links.get(`import ${specifier}`) ?? {};
    if (!target) continue;
    const to = imported?.urlFor(target.url) ?? target.url;
    const takesDefault = isTypeScript && /^import\s*[^\s{'"]|\bdefault\b/.test(clause);
    if (takesDefault && graph.formatOfImport(module, specifier) === 'commonjs')
      imports.set(specifier, withInterop(to));
    else if (!imports.has(specifier) && (imported || target.isGuess)) imports.set(specifier, to);
  }
  // Unless the hooks now see Node load it, the host has loaded it before.
  if (hasSyncHooks && isNamespace && module.state === 'new') module.isShared = true;
  const format = isNamespace ? 'module' : undefined;
  hooks.add({ url, plainUrl, imports, format, code: format && syntax.stripped });
}

/** Takes in what the hooks have seen since the last call, and passes on each import that Node has made. */
export function takeSightings(onImport: (importer: Module, specifier: string) => void): void {
  for (const [what, url, specifier = ''] of installedHooks()?.sightings() ?? []) {
    const module = byUrl.get(url);
    if (module && what === 'imports') onImport(module, specifier);
    else if (module) module.isShared = what === 'shares';
  }
}
