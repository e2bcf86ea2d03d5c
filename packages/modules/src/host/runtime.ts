// What the process that presetkit runs in can do.
import { Module } from 'node:module';
import { dirname } from 'node:path';
import { parseArgs } from 'node:util';

export type Mode = 'require' | 'import';

/** Under Jest, code runs in a realm of its own, with a `require` that is Jest's. */
export const isSandboxed = !((dirname as unknown) instanceof Function);

/** Whether the module loader is Node's own, and can load an ES module at once. */
export const isNode =
  !isSandboxed &&
  !process.versions.bun &&
  !process.versions.deno &&
  Reflect.get(process.features, 'require_module') === true;

const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
const version = major * 1e6 + minor * 1e3 + patch;

/** Earlier versions have `registerHooks` too, but with it they load the host's CommonJS wrongly. */
export const hasSyncHooks =
  isNode && version >= ({ 22: 22_022_003, 24: 24_011_001 }[major] ?? 25_001_000);

/** Types are stripped through a hook, so that the result can be cached. */
export const stripsTypes =
  hasSyncHooks &&
  Boolean(Reflect.get(process.features, 'typescript')) &&
  'stripTypeScriptTypes' in Module;

/** Node 22 gives imported CommonJS TypeScript a `require` that gets ES modules wrong. This is the first version known not to. */
export const requiresInTypeScript = version >= 24_021_000;

/** Whether the namespace of a CommonJS module has the key `'module.exports'`. */
export const namesModuleExports = version >= 23_001_000;

/** Whether a failed `import()` may be reported as an unhandled rejection too. */
export const echoesErrors = isNode && version < 22_015_000;

export const hasImportMetaMain = version >= (major === 22 ? 22_018_000 : 24_002_000);

const flags = [...(process.env.NODE_OPTIONS ?? '').split(/\s+/), ...process.execArgv];

export const preservesSymlinks =
  flags.includes('--preserve-symlinks') || process.env.NODE_PRESERVE_SYMLINKS === '1';

let userConditions: string[] | undefined;

/** The conditions of a package's `exports` that Node would match. */
export function conditionsOf(mode: Mode): string[] {
  const options = { conditions: { type: 'string', short: 'C', multiple: true } } as const;
  userConditions ??= [parseArgs({ args: flags, options, strict: false }).values.conditions ?? []]
    .flat()
    .map((name) => String(name).replaceAll('"', ''));
  const addons = flags.includes('--no-addons') ? [] : ['node-addons'];
  return ['node', mode, 'module-sync', ...addons, ...userConditions];
}
