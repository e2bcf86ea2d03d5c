import { isAbsolute } from 'node:path';
import type { Surroundings } from '@presetkit/core';
import { isFields, type Fields } from '../values';

/** A preset or a plugin as it is listed. One that is listed by name is not loaded. */
export interface BabelEntry {
  /** The id as written; for a function, the package that it comes from, if that is known. */
  name?: string;
  file?: string;
  /** An inline function or object. */
  value?: unknown;
  /** `false` if it is switched off. */
  options?: Fields | false;
  instance?: string;
  /** The folder of the file that lists it. */
  dirname?: string;
  /** In `babelExpanded`: the presets that brought the plugin, outermost first. */
  via?: string[];
}

type Kind = 'preset' | 'plugin';

/** Babel's names differ from the engine's in that an id with a subpath is taken as it is. */
function packageName(id: string, kind: Kind): string {
  if (id.startsWith('module:')) return id.slice('module:'.length);
  const [, scope, name = ''] = /^(?:(@[^/]+)(?:\/|$))?(.*)$/s.exec(id) ?? [];
  const prefix = scope === '@babel' ? kind : `babel-${kind}`;
  const isComplete =
    scope && scope !== '@babel'
      ? new RegExp(`${prefix}(-|$)`).test(name)
      : name.startsWith(`${prefix}-`);
  if (isComplete || name.includes('/') || isAbsolute(id)) return id;
  return `${scope ? `${scope}/` : ''}${prefix}${name ? `-${name}` : ''}`;
}

/** What Babel's `createConfigItem` makes. */
function isConfigItem(entry: unknown): entry is Fields {
  return (
    isFields(entry) &&
    [7, 8].some((major) => Symbol.for(`@babel/core@${major} - ConfigItem`) in entry)
  );
}

function readEntry(listed: unknown, kind: Kind, { find, fileOf, cwd }: Surroundings): BabelEntry {
  const written = isConfigItem(listed) ? [listed.value, listed.options, listed.name] : listed;
  const [target, options, instance] = (Array.isArray(written) ? written : [written]) as [
    unknown,
    BabelEntry['options'],
    string?,
  ];
  if (options !== undefined && options !== false && !isFields(options))
    throw new Error(`the options of a ${kind} must be an object or false`);
  const given = {
    ...(options !== undefined && { options }),
    ...(instance !== undefined && { instance }),
  };
  if (typeof target === 'string') {
    const name = packageName(target, kind);
    const file = find(name) ?? find(name, cwd);
    if (!file)
      throw new Error(
        `Cannot find the ${kind} "${target}"${name === target ? '' : `, which means ${name}`}`,
      );
    return { name: target, file, ...given };
  }
  // What `require` gives for an ES module is a namespace, which `isFields` would refuse.
  const exported = Object(target) as Fields;
  const value = exported.__esModule && typeof target === 'object' ? exported.default : target;
  if (typeof value !== 'function' && !isFields(value))
    throw new Error(`a ${kind} must be a name, a function or an object`);
  // By its file, a function is the same as an entry that names it.
  const file = typeof value === 'function' ? fileOf?.(value) : undefined;
  const name = file && /.*node_modules[/\\]((@[^/\\]+[/\\])?[^/\\]+)/.exec(file)?.[1];
  return { ...(name && { name }), ...(file && { file }), value, ...given };
}

export function readEntries(
  written: unknown,
  kind: Kind,
  context: Surroundings & { dirname: string },
): BabelEntry[] {
  if (written != null && !Array.isArray(written)) throw new Error(`"${kind}s" must be a list`);
  return ((written ?? []) as unknown[]).map((entry) => ({
    ...readEntry(entry, kind, context),
    dirname: isConfigItem(entry) ? String(entry.dirname) : context.dirname,
  }));
}

function isSame(a: BabelEntry, b: BabelEntry): boolean {
  return (
    a.instance === b.instance &&
    (a.file ? a.file === b.file : typeof a.value === 'function' && a.value === b.value)
  );
}

/** An entry takes the place of an earlier one for the same module and instance name, options and all. */
export function replaceByIdentity(current: BabelEntry[], next: BabelEntry[]): BabelEntry[] {
  const merged = [...current];
  for (const entry of next) {
    const index = merged.findIndex((other) => isSame(other, entry));
    merged[index < 0 ? merged.length : index] = entry;
  }
  return merged;
}
