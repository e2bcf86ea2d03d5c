import { placeOf, withLocation, type ConfigBuilder, type Origin } from '@presetkit/core/internal';
import { closest, formatPath } from '@presetkit/errors';
import { isDirective, isList, isPlain } from '@presetkit/merge-deep';
import { convert, naming } from './convert';
import { constantCase } from './names';
import { Slot } from './slot';

/** Many programs ignore the case of an INI key, so its author may expect that here. */
function warnOfSpelling(slot: Slot, key: string, origin: Origin): void {
  const { builder, keys, path } = slot;
  const meant = keys.includes(key) || slot.isRecord ? undefined : closest(key, keys);
  if (!meant || constantCase(meant).replaceAll('_', '') !== constantCase(key).replaceAll('_', ''))
    return;
  const summary = `"${formatPath([...path, key])}" is not the key "${formatPath([...path, meant])}"`;
  // A layer is typed before its presets, and again after them.
  if (
    builder.warnings.some(
      ({ file, message }) => file === origin.file && message.startsWith(summary),
    )
  )
    return;
  const place = placeOf({ origin, path: [...path, key] });
  builder.warn('UNKNOWN_KEY', summary, { ...place, hint: 'Keys must be spelt exactly.' });
}

function typed(value: unknown, slot: Slot, origin: Origin): unknown {
  if (slot.isAtDepthLimit) return value;
  if (isPlain(value)) {
    const { engineKeys } = slot.builder.settings;
    const fields = Object.entries(value).map(([key, inner]) => {
      if (slot.path.length === 0 && engineKeys.has(key)) return [key, inner];
      if (isDirective(value))
        return [key, key === '$delete' || key === '$patch' ? inner : typed(inner, slot, origin)];
      warnOfSpelling(slot, key, origin);
      return [key, typed(inner, slot.child(key), origin)];
    });
    return Object.fromEntries(fields);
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
