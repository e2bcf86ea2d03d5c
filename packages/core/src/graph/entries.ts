import { describeValue } from '@presetkit/errors';
import { isDirective, isPlain, type Plain } from '@presetkit/merge-deep';
import type { ExportedFunction } from '../load/exported';
import type { EntryKind } from '../resolve/names';
import { below, invalidAt, type Site } from './origin';

/** One item of a list of presets or plugins. */
export interface Entry {
  /** An id, a function, or an inline value. */
  target: string | ExportedFunction | object;
  options?: Plain;
  instance?: string;
  off: boolean;
  /** Whether it is written as `[target, ...]`. */
  isTuple: boolean;
  /** Where the target is written. */
  site: Site;
  optionsSite: Site;
}

const SHAPES =
  'An entry is "id", ["id", options], ["id", options, "instanceName"] or ["id", false], or an inline function or object.';

function checkId(id: string, kind: EntryKind, site: Site): void {
  if (id.replace(/^module:/, '').trim() === '')
    throw invalidAt(site, `The id of a ${kind} is empty`, SHAPES);
}

function readTuple(tuple: unknown[], kind: EntryKind, site: Site): Entry {
  const [target, options, instance] = tuple;
  if (typeof target !== 'string' && typeof target !== 'function') {
    throw invalidAt(
      site,
      `A ${kind} entry that is a list must start with an id or a function, not ${describeValue(target)}`,
      SHAPES,
    );
  }
  if (typeof target === 'string') checkId(target, kind, site);
  const name = typeof target === 'string' ? `${kind} "${target}"` : `an inline ${kind}`;
  const optionsSite = below(site, 1);
  if (options != null && options !== false && !isPlain(options)) {
    const hint =
      typeof options === 'string'
        ? `To list several ${kind}s, take away the inner brackets.`
        : SHAPES;
    throw invalidAt(
      optionsSite,
      `The options of ${name} must be an object or false, not ${describeValue(options)}`,
      hint,
    );
  }
  if (instance != null && typeof instance !== 'string') {
    throw invalidAt(
      below(site, 2),
      `The instance name of ${name} must be a string, not ${describeValue(instance)}`,
      SHAPES,
    );
  }
  if (tuple.length > 3)
    throw invalidAt(
      site,
      `The entry for ${name} has ${tuple.length} items, and may have 3`,
      SHAPES,
    );
  return {
    target,
    options: options || undefined,
    instance: instance ?? undefined,
    off: options === false,
    isTuple: true,
    site: below(site, 0),
    optionsSite,
  };
}

export function readEntry(written: unknown, kind: EntryKind, site: Site): Entry | undefined {
  if (written === false || written === null || written === undefined) return undefined;
  if (Array.isArray(written)) return readTuple(written, kind, site);
  if (typeof written === 'string') checkId(written, kind, site);
  else if (typeof written !== 'object' && typeof written !== 'function') {
    throw invalidAt(site, `A ${kind} entry cannot be ${describeValue(written)}`, SHAPES);
  }
  return { target: written, off: false, isTuple: false, site, optionsSite: site };
}

/** Reads what stands under a key that lists entries. A lone string is a list of one. */
export function readEntries(written: unknown, kind: EntryKind, site: Site): Entry[] {
  if (Array.isArray(written))
    return written.flatMap((entry, index) => readEntry(entry, kind, below(site, index)) ?? []);
  if (
    typeof written === 'string' ||
    written === false ||
    written === null ||
    written === undefined
  ) {
    return [readEntry(written, kind, site) ?? []].flat();
  }
  const hint = isDirective(written)
    ? `Directives don't apply here. To switch a ${kind} off, list ["id", false].`
    : SHAPES;
  throw invalidAt(
    site,
    `"${site.path.at(-1)}" must be a list of ${kind}s or one id, not ${describeValue(written)}`,
    hint,
  );
}
