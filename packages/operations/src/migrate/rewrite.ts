import type { Settings } from '@presetkit/core/internal';
import type { Key } from '@presetkit/errors';
import { createLocator, decode, extensionOf, formatOf, parse } from '@presetkit/formats';
import { withMoves, type DataText } from '@presetkit/live';
import { isList, isPlain } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { OldLayer } from './old-keys';

/** Nothing for a format whose comments and layout the writer cannot keep. */
export function readData(
  file: string,
  bytes: Uint8Array,
  { formats, limits }: Pick<Settings, 'formats' | 'limits'>,
): DataText | undefined {
  const text = decode(bytes, file);
  const format = formats.get(extensionOf(file)) ?? formatOf(file, text);
  if (format !== 'json' && format !== 'yaml') return undefined;
  return { file, format, text, whole: parse(text, file, { ...limits, format }) };
}

/** The paths of the objects that have one of `keys`, by that key's `line:column`. An alias gives a place several. */
function holdersByPlace(
  { file, format, text, whole }: DataText,
  keys: Set<Key>,
): Map<string, Key[][]> {
  const locate = createLocator(text, file, format);
  const holders = new Map<string, Key[][]>();
  function visit(value: unknown, path: Key[]): void {
    const entries = isList(value) ? value.entries() : isPlain(value) ? Object.entries(value) : [];
    for (const [key, inner] of entries) {
      const place = keys.has(key) ? locate([...path, key]) : undefined;
      if (place) remember(holders, `${place.line}:${place.column}`, () => []).push(path);
      visit(inner, [...path, key]);
    }
  }
  visit(whole, []);
  return holders;
}

/** A file's text with new names in each of its layers that can be edited safely, and those layers. */
export function rewrite(
  original: DataText,
  layers: readonly OldLayer[],
): { text: string; edited: OldLayer[] } {
  const holders = holdersByPlace(original, new Set(layers.map(({ mark }) => mark.key)));
  let data = original;
  const edited = layers.filter(({ mark, moves }) => {
    const [base, other] = holders.get(`${mark.line}:${mark.column}`) ?? [];
    const next = base && !other ? withMoves(data, base, moves) : undefined;
    data = next ?? data;
    return next !== undefined;
  });
  return { text: data.text, edited };
}
