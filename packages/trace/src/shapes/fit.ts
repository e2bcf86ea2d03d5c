import { types } from 'node:util';
import { fieldsOf, lengthsOf } from './fields';
import { FIT, type Shape } from './shape';

/** Stands for a value that only running a getter would give. */
export const HIDDEN = Symbol('hidden');

/** A value's own property, read without running any code. */
export function peek(holder: unknown, key: string | number): unknown {
  if (Object(holder) !== holder) return undefined;
  if (types.isProxy(holder)) return HIDDEN;
  try {
    const found = Object.getOwnPropertyDescriptor(holder, key);
    return found && ('value' in found ? (found.value as unknown) : HIDDEN);
  } catch {
    // An export of a module that has not finished.
    return HIDDEN;
  }
}

/** Whether an object literal can have made it. */
export function isData(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Comparing an object with methods, such as a plugin's rule, would read its module and tell little. */
function isCode(value: unknown): boolean {
  if (!isData(value) || types.isModuleNamespaceObject(value)) return value === HIDDEN;
  return Object.keys(value).some((key) => typeof peek(value, key) === 'function');
}

/** How well a value fits the best of these shapes. `depth` is how many levels of its values are compared. */
export function fitOfAny(shapes: Shape[], value: unknown, depth: number): number {
  let best: number = FIT.no;
  for (const shape of shapes) if (best < FIT.yes) best = Math.max(best, fit(shape, value, depth));
  return best;
}

export function fit(shape: Shape, value: unknown, depth: number): number {
  if (shape.kind === 'unknown' || value === HIDDEN || types.isProxy(value)) return FIT.maybe;
  if (shape.kind === 'leaf') return shape.fit(value);
  if (shape.kind === 'function') {
    if (typeof value !== 'function') return FIT.no;
    const { start, end } = shape.node;
    return Function.prototype.toString.call(value).length === Number(end) - Number(start)
      ? FIT.partly
      : FIT.maybe;
  }
  if (Object(value) !== value || Array.isArray(value) !== (shape.kind === 'list')) return FIT.no;
  if (shape.kind === 'list') {
    const [[least, most], { length }] = [lengthsOf(shape), value as unknown[]];
    if (length < least || length > most) return FIT.no;
    return fitOfKeys(shape, value as object, Object.keys(value as object), depth, length);
  }
  if (!isData(value) || types.isModuleNamespaceObject(value)) return FIT.maybe;
  // A key that the code sets must be in the value too.
  const written = shape.parts.flatMap((part) => ('key' in part ? (part.key ?? []) : []));
  const keys = new Set([...Object.keys(value), ...written]);
  for (const key of ['__esModule', '__proto__']) keys.delete(key);
  return fitOfKeys(shape, value, [...keys], depth);
}

function fitOfKeys(
  shape: Shape,
  value: object,
  keys: string[],
  depth: number,
  length?: number,
): number {
  let [worst, best]: [number, number] = [FIT.yes, FIT.no];
  for (const key of keys) {
    const [fields, inner] = [fieldsOf(shape, key, length), peek(value, key)];
    if (fields.length === 0 && inner !== undefined) return FIT.no;
    const isCompared = fields.length > 0 && (inner === undefined || (depth > 0 && !isCode(inner)));
    const one = isCompared
      ? fitOfAny(
          fields.flatMap((field) => field.value()),
          inner,
          depth - 1,
        )
      : FIT.maybe;
    if (one === FIT.no) return FIT.no;
    [worst, best] = [Math.min(worst, one), Math.max(best, one)];
  }
  return worst === FIT.yes ? FIT.yes : best > FIT.maybe ? FIT.partly : FIT.maybe;
}
