import type { Warning } from '@presetkit/core';
import { placeOf, settingsOf } from '@presetkit/core/internal';
import { orNothing } from '@presetkit/disk';
import { formatPath, type Key } from '@presetkit/errors';
import {
  computeOf,
  fingerprint,
  isDirectiveKey,
  isList,
  isPlain,
  valueAt,
} from '@presetkit/merge-deep';
import { checkJsonSchema, type SchemaShape } from '@presetkit/schema';
import { remember } from '@presetkit/task';
import { configFileSchema } from '../schema/config-file';
import type { Tool } from '../tool/dialects';
import { keyOf, type Attempt } from './block-loader';

/** Many layers may add to one list. */
const itemsOf = new WeakMap<object, Set<string>>();

/** Whether all that a layer wrote is in the merged value. */
function isKept(written: unknown, merged: unknown): boolean {
  if (isList(written)) {
    if (!isList(merged)) return false;
    const items = remember(itemsOf, merged, () => new Set(merged.map((one) => fingerprint(one))));
    return written.every(
      (item) => items.has(fingerprint(item)) || merged.some((one) => isKept(item, one)),
    );
  }
  if (!isPlain(written)) return written === undefined || Object.is(written, merged);
  return (
    Object.entries(written).every(([key, inner]) =>
      isDirectiveKey(key)
        ? key === '$delete' || key === '$remove' || (key !== '$patch' && isKept(inner, merged))
        : isKept(inner, valueAt(merged, [key])),
    ) &&
    (Object.keys(written).length > 0 || isPlain(merged))
  );
}

/** Whether the value at a path is deferred, or has a part that is. No schema can judge that as it is written. */
function isDeferred(value: unknown, [key, ...rest]: Key[]): boolean {
  if (computeOf(value)) return true;
  if (key !== undefined) return isDeferred(valueAt(value, [key]), rest);
  const parts = isList(value) || isPlain(value) ? Object.values(value) : [];
  return parts.some((part) => isDeferred(part, []));
}

/** The path up to its first list item or directive, which is the same in a layer and in the config. */
function stablePart(path: Key[]): Key[] {
  const end = path.findIndex((key) => typeof key === 'number' || isDirectiveKey(key));
  return end < 0 ? path : path.slice(0, end);
}

/** A copy for the validator, which writes defaults into what it gets. */
function copyOf(value: unknown): unknown {
  if (isList(value)) return value.map(copyOf);
  if (!isPlain(value)) return value;
  const fields = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(fields.map(([key, inner]) => [key, copyOf(inner)]));
}

/**
 * Makes a function that finds the wrong values which a load lets pass, because a later layer
 * replaces them. It looks at each layer once, however many loads have it. A load that
 * is not sound has errors, which would say the same.
 */
export function hiddenFaultFinder(tool: Tool): (attempt: Attempt, isSound: boolean) => Warning[] {
  const settings = settingsOf(tool, tool.cascade ? ['root'] : []);
  const { fold, forms, runsUserCode } = settings.traits;
  // A hook or another merger may turn a written value into a valid one.
  const isLiteral = !tool.use?.length && fold && !forms && !runsUserCode;
  if (!isLiteral) return () => [];
  const { others } = settings.shape;
  const schemas = new Map<string, object>();
  // A large schema takes seconds to compile, so that waits until a value is replaced.
  function compiled({ owned }: SchemaShape): object {
    const name = JSON.stringify([...owned].map(([key, { root }]) => [key, root]));
    return remember(schemas, name, () => {
      const schema = configFileSchema(settings, { keys: owned, options: [] }) ?? {};
      // What the tool's own check has not reached may still fail to compile.
      return orNothing(() => checkJsonSchema(schema, () => ({}), others)) ? schema : {};
    });
  }
  const seen = new Set<string>();

  return ({ draft, layers, settings: { shape } = settings }, isSound) => {
    if (!shape.checksAnything) return [];
    let usable: object | undefined;
    const fresh = layers.filter(
      ({ origin }) =>
        origin.file && !origin.skipsMerger && !seen.has(origin.file + keyOf(origin.chain)),
    );
    for (const { origin } of fresh) seen.add(origin.file + keyOf(origin.chain));
    if (!isSound) return [];
    return fresh.flatMap(({ own, origin }) => {
      if (isKept(own, draft)) return [];
      return (
        checkJsonSchema((usable ??= compiled(shape)), () => copyOf(own), others).problems ?? []
      ).flatMap(({ path, message }) => {
        const keys = stablePart(path);
        if (valueAt(own, path) === undefined || isKept(valueAt(own, keys), valueAt(draft, keys)))
          return [];
        if (isDeferred(own, path)) return [];
        const { file, line, column, via } = placeOf({ origin, path });
        const text = `${formatPath(path)}: ${message}. The config is valid only because a later layer replaces it`;
        return { code: 'HIDDEN_FAULT', message: text, file, line, column, via };
      });
    });
  };
}
