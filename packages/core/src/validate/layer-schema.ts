import type { Key } from '@presetkit/errors';
import { computeOf, isDirective, operandsOf, valueAt, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { Task } from '@presetkit/task';
import type { Layer } from '../model/layer';
import type { Values } from '../model/values';
import { blameSite, type Validator } from './validator';

/** A value with each directive replaced by its operands, and the way back to the written paths. */
interface View {
  value: unknown;
  path: Key[];
  children: Map<string, View>;
}

function viewOf(value: unknown, path: Key[], values: Values): View | undefined {
  let fields: [string, unknown, Key[]][];
  if (isDirective(value)) {
    // `set` is only a part of an item, which a schema for whole items would refuse.
    const operands = operandsOf(value).filter(({ role }) => role !== 'item');
    const [first] = operands;
    if (!first) return undefined;
    if (!operands.every((operand) => values.isList(operand.value)))
      return viewOf(first.value, [...path, ...first.path], values);
    const items = operands.flatMap((operand) =>
      (operand.value as unknown[]).map((item, index) => ({ item, at: [...operand.path, index] })),
    );
    fields = items.map(({ item, at }, index) => [String(index), item, at]);
  } else if (values.isPlain(value) || values.isList(value)) {
    const keyOf = Array.isArray(value) ? Number : String;
    fields = Object.entries(value).map(([key, child]) => [key, child, [keyOf(key)]]);
  } else {
    return value === undefined ? undefined : { value, path, children: new Map() };
  }
  const children = new Map<string, View>();
  const seen = (Array.isArray(value) || isDirective(value) ? [] : {}) as Plain;
  for (const [key, child, at] of fields) {
    const view = viewOf(child, [...path, ...at], values);
    if (!view) continue;
    children.set(key, view);
    seen[key] = view.value;
  }
  return { value: seen, path, children };
}

function writtenPath(view: View, [key, ...rest]: Key[]): Key[] {
  const child = view.children.get(String(key));
  return key !== undefined && child ? writtenPath(child, rest) : view.path;
}

/** Checks one layer against `layerSchema`, whose defaults are not applied. */
export function* checkLayer(
  validator: Validator,
  shape: SchemaShape,
  { own, origin }: Pick<Layer, 'own' | 'origin'>,
  references = false,
): Task<void> {
  const view = shape.schema && viewOf(own, [], validator.values);
  if (!view) return;
  const isLate = (path: Key[]): boolean =>
    path.some((_, depth) => {
      const value = valueAt(view.value, path.slice(0, depth + 1));
      return typeof value === 'string' ? references && value.includes('${') : computeOf(value);
    });
  yield* validator.check(view.value, shape, {
    name: 'layerSchema',
    summary: `The config in ${origin.source} is not valid`,
    origin,
    isLate,
    blame: (path) => blameSite({ origin, path: writtenPath(view, path) }),
  });
}
