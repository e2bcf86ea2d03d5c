import { types } from 'node:util';
import { describeValue, invalidOption, PresetkitError, type Key } from '@presetkit/errors';
import { isList, isPlain, ownValue, tooDeep } from '@presetkit/merge-deep';
import type { DataFormat } from './text/format';
import { loadIni, loadJson5, loadToml } from './parsers/libraries';
import { parse } from './parse';
import { writeYaml } from './write-yaml';

const MAX_DEPTH = 256;

const WRITERS: Record<DataFormat, (value: unknown) => string> = {
  json: (value) => `${JSON.stringify(value, null, 2)}\n`,
  json5: (value) => `${loadJson5().stringify(value, null, 2)}\n`,
  yaml: (value) => writeYaml(value),
  toml: (value) => loadToml().stringify(value),
  ini: (value) => loadIni().stringify(value, { whitespace: true }),
};

/** The values in `value` that hold no others, empty lists and objects included, with their paths. */
function* leavesOf(root: unknown, value: unknown, path: Key[]): Generator<[Key[], unknown]> {
  if (path.length > MAX_DEPTH) throw tooDeep(root, path, MAX_DEPTH);
  const fields = isPlain(value)
    ? Object.entries(value).filter(([, field]) => field !== undefined)
    : [];
  const children: [Key, unknown][] = isList(value) ? [...value.entries()] : fields;
  if (children.length === 0) yield [path, value];
  for (const [key, child] of children) yield* leavesOf(root, child, [...path, key]);
}

function survived(leaf: unknown, read: unknown, format: DataFormat): boolean {
  if (isList(leaf) || isPlain(leaf)) return describeValue(leaf) === describeValue(read);
  if (types.isDate(leaf)) return types.isDate(read) && read.getTime() === leaf.getTime();
  // INI has no numbers: whoever reads it gives them their type.
  if (format === 'ini' && typeof leaf === 'number') return read === String(leaf);
  return leaf === read || Object.is(leaf, read);
}

function readsBack(value: unknown, format: DataFormat): { text?: string; read?: unknown } {
  try {
    const text = WRITERS[format](value);
    return { text, read: parse(text, `value.${format}`) };
  } catch {
    return {};
  }
}

/** Writes a value as text. One that would not read back the same is refused, with its key path. */
export function stringify(value: unknown, format: DataFormat): string {
  if (!Object.hasOwn(WRITERS, format)) {
    throw invalidOption(
      `There is no format "${format}"`,
      `The formats are: ${Object.keys(WRITERS).join(', ')}.`,
    );
  }
  const leaves = [...leavesOf(value, value, [])];
  const { text, read } = readsBack(value, format);
  const lost = leaves.find(([path, leaf]) =>
    text === undefined
      ? !survived(leaf, ownValue(readsBack({ leaf }, format).read, 'leaf'), format)
      : !survived(leaf, path.reduce(ownValue, read), format),
  );
  if (text !== undefined && !lost) return text;
  const [path, leaf] = lost ?? [[], value];
  const summary = `${format.toUpperCase()} cannot hold ${describeValue(leaf)} here without changing it`;
  throw new PresetkitError('INVALID_CONFIG', summary, { path });
}
