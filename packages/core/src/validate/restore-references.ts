import type { Key } from '@presetkit/errors';
import { ownValue, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { Values } from '../model/values';

/** Whether `output` may be `input` built anew. A URL or a Set has become something else. */
function isRebuilt(input: object, output: Plain): boolean {
  const isSameKind = Array.isArray(input)
    ? Array.isArray(output) && output.length === input.length
    : !Array.isArray(output) && /Object]|Module]/.test(Object.prototype.toString.call(input));
  const keys = Object.keys(output);
  const shared = keys.filter((key) => key in input);
  return (
    isSameKind &&
    (shared.length > 0 || keys.length === 0) &&
    shared.every(
      (key) => typeof output[key] === 'object' || output[key] === Reflect.get(input, key),
    )
  );
}

/** A schema library rebuilds the objects that it checks. Those kept by reference are put back. */
export function restoreReferences(
  given: unknown,
  checked: unknown,
  shape: SchemaShape,
  values: Values,
): unknown {
  const isData = (value: unknown): boolean => values.isPlain(value) || values.isList(value);

  /** Where a schema takes an instance as a whole, only a transform makes data of it. */
  function looksInside(path: Key[]): boolean {
    const { types } = shape.read(path);
    return types.includes('object') || types.includes('array') || !shape.read().nodes.length;
  }

  function restore(input: unknown, output: unknown, path: Key[]): unknown {
    if (typeof input !== 'object' || input === null || !isData(output)) return output;
    const fields = output as Plain;
    if (!isData(input)) return isRebuilt(input, fields) && looksInside(path) ? input : output;
    for (const [key, inner] of Object.entries(fields)) {
      if (typeof inner !== 'object') continue;
      const at = [...path, Array.isArray(output) ? Number(key) : key];
      fields[key] = restore(ownValue(input, key), inner, at);
    }
    return output;
  }

  return restore(given, checked, []);
}
