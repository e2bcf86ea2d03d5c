import { describeValue } from '@presetkit/errors';
import { computeOf, directiveLike, isDirective, isPlain, type Plain } from '@presetkit/merge-deep';
import type { EntryKind } from '../model/context';
import { below, invalidAt, wrongValue, type Site } from '../model/origin';

/** One item of a list of presets or plugins. */
export interface Entry {
  /** An id, a function, or an inline value. */
  target: string | object;
  options?: Plain;
  instance?: string;
  off: boolean;
  /** Whether it is written as `[target, ...]`. */
  isTuple: boolean;
  /** Where the target is written. */
  site: Site;
  optionsSite: Site;
  /** For an entry without options: the next one, if that is an object. It may have been meant as the options. */
  objectAfter?: Entry;
}

const SHAPES =
  'An entry is "id", ["id", options], ["id", options, "instanceName"] or ["id", false], or an inline function or object.';

/** What `condition && entry` leaves in a list. */
export const isSkipped = (item: unknown): item is false | null | undefined =>
  item === false || item === null || item === undefined;

function checkId(id: unknown, kind: EntryKind, site: Site): void {
  if (typeof id === 'string' && id.replace(/^module:/, '').trim() === '')
    throw invalidAt(site, `The id of a ${kind} is empty`, SHAPES);
}

function readTuple(tuple: unknown[], kind: EntryKind, at: Site): Entry {
  const [target, options, instance] = tuple;
  const [site, optionsSite] = [below(at, 0), below(at, 1)];
  if (typeof target !== 'string' && typeof target !== 'function') {
    const subject = `A ${kind} entry that is a list`;
    throw wrongValue(at, `${subject} must start with an id or a function`, target, SHAPES);
  }
  checkId(target, kind, at);
  const name = typeof target === 'string' ? `${kind} "${target}"` : `an inline ${kind}`;
  if (!isSkipped(options) && !isPlain(options)) {
    const hint =
      typeof options === 'string'
        ? `To list several ${kind}s, take away the inner brackets.`
        : SHAPES;
    throw wrongValue(
      optionsSite,
      `The options of ${name} must be an object or false`,
      options,
      hint,
    );
  }
  if (instance != null && typeof instance !== 'string')
    throw wrongValue(
      below(at, 2),
      `The instance name of ${name} must be a string`,
      instance,
      SHAPES,
    );
  if (tuple.length > 3)
    throw invalidAt(at, `The entry for ${name} has ${tuple.length} items, and may have 3`, SHAPES);
  const given = { options: options || undefined, instance: instance ?? undefined };
  return { target, ...given, off: options === false, isTuple: true, site, optionsSite };
}

/** Reads what is not skipped: an id, a tuple, or an inline value or function. */
export function readEntry(written: unknown, kind: EntryKind, site: Site): Entry {
  if (Array.isArray(written)) return readTuple(written, kind, site);
  checkId(written, kind, site);
  if (!['string', 'object', 'function'].includes(typeof written) || computeOf(written))
    throw invalidAt(site, `A ${kind} entry cannot be ${describeValue(written)}`, SHAPES);
  return { target: written as object, off: false, isTuple: false, site, optionsSite: site };
}

function hintForDirective(written: unknown): string | undefined {
  const [key = ''] = isPlain(written) ? Object.keys(written) : [];
  const name = directiveLike(key, true);
  return name && name !== '$patch' ? `Did you mean "${name}"?` : undefined;
}

/** Reads what stands under a key that lists entries. A lone string is a list of one. */
export function readEntries(written: unknown, kind: EntryKind, site: Site): Entry[] {
  if (isSkipped(written)) return [];
  if (typeof written === 'string') return [readEntry(written, kind, site)];
  if (Array.isArray(written)) {
    const entries = written.map((item, index) =>
      isSkipped(item) ? undefined : readEntry(item, kind, below(site, index)),
    );
    entries.forEach((entry, index) => {
      const next = entries[index + 1];
      if (entry && !entry.options && isPlain(next?.target)) entry.objectAfter = next;
    });
    return entries.filter((entry) => entry !== undefined);
  }
  const hint = isDirective(written)
    ? `Directives don't apply here. To switch a ${kind} off, list ["id", false].`
    : ((kind === 'plugin' ? hintForDirective(written) : undefined) ?? SHAPES);
  throw wrongValue(
    site,
    `"${site.path.at(-1)}" must be a list of ${kind}s or one id`,
    written,
    hint,
  );
}
