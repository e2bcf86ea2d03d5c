import { readFileSync } from 'node:fs';
import { dirname, extname, parse, resolve } from 'node:path';
import { invalidAt, placeOf, type Origin, type WrittenLayer } from '@presetkit/core/internal';
import { describeValue, displayFile, PresetkitError } from '@presetkit/errors';
import type { Locator } from '@presetkit/formats';
import { ownValue } from '@presetkit/merge-deep';
import { isThenable, type Task } from '@presetkit/task';
import { fold, importMerger } from './fold';
import { locatorFor } from './loaders';
import type { Loader, Loaders, Options } from './types';

/** What it takes to read a file. */
export interface Reading extends Pick<Options, 'loaders' | 'mergeImportArrays'> {
  packageProp: string | string[];
  sync: boolean;
  /** The meta config holds the configs of many tools, each under its `packageProp`. */
  isMeta?: boolean;
}

/** Runs a tool's function. What it throws is left as it is, and a sync run takes a promise for a value. */
export function* settled(value: unknown, sync: boolean): Task<unknown> {
  return !sync && isThenable(value) ? yield value : value;
}

export function loaderFor(file: string, loaders: Loaders, fail: (why: string) => Error): Loader {
  const extension = extname(file);
  const loader: unknown = loaders[extension || 'noExt'] ?? loaders.default;
  if (typeof loader === 'function') return loader as Loader;
  const files = extension ? `extension "${extension}"` : 'files without an extension';
  throw fail(
    loader === undefined
      ? `There is no loader for ${files}`
      : `The loader for ${files} must be a function, not ${describeValue(loader)}`,
  );
}

/** The part of a layer that `packageProp` names. A key with dots in it wins over a path. */
function partOf({ value, origin }: WrittenLayer, prop: string | string[]): WrittenLayer {
  const isPath = typeof prop === 'string' && !Object.hasOwn(Object(value) as object, prop);
  const keys = isPath ? prop.split('.') : [prop].flat();
  let part = value;
  const holders = keys.map((key) => {
    const holder = part;
    part = ownValue(holder, key);
    return holder;
  });
  const locate: Locator = (path, values = []) =>
    origin.locate([...keys, ...path], [...holders, ...values]);
  return { value: part, origin: { ...origin, locate } };
}

/** A file as it is written. Its value is `undefined` if it is empty, and `null` if it has no config. */
function* open(file: string, reading: Reading, parent?: Origin): Task<WrittenLayer> {
  const text = readFileSync(file, 'utf8');
  const source = displayFile(file, process.cwd());
  const via = parent?.chain ?? [];
  const origin = { source, file, dirname: dirname(file), via, chain: [...via, source], parent };
  if (text.trim() === '')
    return { value: undefined, origin: { ...origin, locate: () => undefined } };

  const hint = 'The tool can add one with the option "loaders".';
  const fail = (why: string): Error => new PresetkitError('LOAD_FAILED', why, { file, hint });
  const loader = loaderFor(file, reading.loaders, fail);
  let value: unknown;
  try {
    value = yield* settled(loader(file, text), reading.sync);
  } catch (error) {
    Reflect.set(Object(error) as object, 'filepath', file);
    throw error;
  }
  const whole = { value, origin: { ...origin, locate: locatorFor(value, file) } };
  if (parse(file).name !== 'package') return whole;
  const part = partOf(whole, reading.packageProp);
  return { ...part, value: part.value ?? null };
}

function* importedBy(origin: Origin, imports: unknown, reading: Reading): Task<WrittenLayer[]> {
  const siteOf = (index: number): Parameters<typeof placeOf>[0] => ({
    origin,
    path: Array.isArray(imports) ? ['$import', index] : ['$import'],
  });
  // All are checked first, so that a search doesn't pass over such a fault for a missing file.
  const files = [imports].flat().map((path: unknown, index) => {
    if (typeof path !== 'string')
      throw invalidAt(siteOf(index), `"$import" takes paths, not ${describeValue(path)}`);
    const file = resolve(origin.dirname, path);
    for (let above: Origin | undefined = origin; above; above = above.parent) {
      if (above.file !== file) continue;
      const summary = `Circular import: ${[...origin.chain, above.source].join(' → ')}`;
      throw new PresetkitError('CYCLE', summary, placeOf(siteOf(index)));
    }
    return file;
  });
  const layers: WrittenLayer[] = [];
  for (const [index, file] of files.entries()) {
    const layer = yield* read(file, reading, origin);
    if (layer.value === undefined || layer.value === null)
      throw invalidAt(siteOf(index), `${layer.origin.source} has no config to import`);
    layers.push(layer);
  }
  return layers;
}

/**
 * A file over all that it imports. cosmiconfig completes each file before it merges that into the
 * importer. The engine's walk would fold them all in one row, which ends otherwise where a key changes its type.
 */
export function* read(file: string, reading: Reading, parent?: Origin): Task<WrittenLayer> {
  let layer = yield* open(file, reading, parent);
  const { value, origin } = layer;
  if (value && Object.hasOwn(value, '$import')) {
    const { $import, ...own } = value as Record<string, unknown>;
    const layers = [...(yield* importedBy(origin, $import, reading)), { value: own, origin }];
    const { config } = fold(layers, importMerger(reading.mergeImportArrays));
    // The steps of that fold have their whole chain already.
    layer = { value: config, origin: { ...origin, chain: [] } };
  }
  return reading.isMeta && layer.value !== null ? partOf(layer, reading.packageProp) : layer;
}
