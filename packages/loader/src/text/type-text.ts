import { placeOf, withLocation, type ConfigBuilder, type Origin } from '@presetkit/core/internal';
import { formatPath, type Key } from '@presetkit/errors';
import {
  isDirective,
  isList,
  isPlain,
  mapValues,
  ownValue,
  type Plain,
} from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import { convert, naming } from './convert';
import { pathOfDotted } from './known-paths';
import { Slot } from './slot';

/** A layer is typed before its presets and again after them, but is warned of once. */
const warned = new WeakMap<ConfigBuilder, Set<string>>();

function warnOfKey(slot: Slot, key: string, origin: Origin, fault: string, hint: string): void {
  const path = [...slot.path, key];
  const summary = `"${formatPath(path)}" ${fault}`;
  const given = remember(warned, slot.builder, () => new Set<string>());
  const name = `${origin.file}\0${summary}`;
  if (given.has(name)) return;
  given.add(name);
  slot.builder.warn('UNKNOWN_KEY', summary, { ...placeOf({ origin, path }), hint });
}

/** Many programs ignore the case of an INI key, so its author may expect that here. */
function warnOfSpellings(slot: Slot, keys: string[], origin: Origin): void {
  const unknown = slot.schema.isRecord ? [] : keys.filter((key) => !slot.has(key));
  if (unknown.length === 0) return;
  const letters = (key: string): string => key.toLowerCase().replace(/[-_ ]/g, '');
  const byLetters = new Map(slot.keys.toReversed().map((key) => [letters(key), key]));
  for (const key of unknown) {
    const meant = byLetters.get(letters(key));
    if (meant === undefined) continue;
    const fault = `is not the key "${formatPath([...slot.path, meant])}"`;
    warnOfKey(slot, key, origin, fault, 'Keys must be spelt exactly.');
  }
}

/** Sets a path in `root`, unless that has a value at it or on the way. `own` has the objects that may be changed. */
function insert(root: Plain, path: string[], value: unknown, own: Set<unknown>): boolean {
  let holder = root;
  for (const [depth, key] of path.entries()) {
    const present = ownValue(holder, key);
    const isLast = depth === path.length - 1;
    if (key === '__proto__' || (present !== undefined && (isLast || !isPlain(present))))
      return false;
    if (!own.has(present)) holder[key] = isLast ? value : { ...(present as Plain) };
    if (!isLast) own.add((holder = holder[key] as Plain));
  }
  return true;
}

/** An object in which a key such as `db.port` is the path that the tool knows by that name. */
function withPaths(value: Plain, slot: Slot, origin: Origin): Plain {
  // A section's name has a dot only if that was escaped.
  const dotted = Object.keys(value).filter(
    (key) => key.includes('.') && !isPlain(value[key]) && !slot.has(key),
  );
  if (dotted.length === 0) return value;
  const [copy, own] = [{ ...value }, new Set()];
  for (const key of dotted) {
    const path = pathOfDotted(slot, key);
    if (!path) continue;
    if (insert(copy, path, value[key], own)) delete copy[key];
    else {
      const fault = `does not set ${formatPath([...slot.path, ...path])}, which the file sets too`;
      warnOfKey(slot, key, origin, fault, 'Keep one of the two.');
    }
  }
  return copy;
}

function typed(value: unknown, at: Slot, origin: Origin): unknown {
  const slot = isPlain(value) ? at : at.forSingleValue;
  if (slot.isAtDepthLimit) return value;
  if (isDirective(value)) {
    return mapValues(value, (inner, key) =>
      key === '$delete' || key === '$patch' ? inner : typed(inner, slot, origin),
    );
  }
  if (isPlain(value)) {
    const { engineKeys } = slot.builder.settings;
    const isData = (key: string): boolean => slot.path.length > 0 || !engineKeys.has(key);
    const fields = withPaths(value, slot, origin);
    warnOfSpellings(slot, Object.keys(fields).filter(isData), origin);
    return mapValues(fields, (inner, key) =>
      isData(key) ? typed(inner, slot.child(key), origin) : inner,
    );
  }
  // The INI parser makes `true` a boolean even where a string is wanted.
  const isWord =
    (value === null || typeof value !== 'object') &&
    slot.kinds.size === 1 &&
    slot.kinds.has('string');
  return isWord
    ? String(value)
    : isList(value) || typeof value === 'string'
      ? convert(value, slot)
      : value;
}

/** A copy of an INI layer whose values have the types of the schema and the lower layers. */
export function typeText(builder: ConfigBuilder, value: unknown, origin: Origin): unknown {
  return withLocation({ origin, path: [] }, () =>
    naming(
      ({ path = [] }) => `"${formatPath(path)}"`,
      () => typed(value, Slot.root(builder), origin),
    ),
  );
}

/** The value of a variable that the key at `path` refers to. */
export function typeVariable(builder: ConfigBuilder, text: string, path: Key[]): unknown {
  return naming(
    () => `The variable for "${formatPath(path)}"`,
    () => convert(text, Slot.root(builder).at(path)),
  );
}
