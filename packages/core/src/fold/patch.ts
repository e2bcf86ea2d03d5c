import type { Key } from '@presetkit/errors';
import { keysOf, ownValue, type Fields } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { Values } from '../model/values';

/** What turned one value into another. It is as large as the change, not as the value. */
export type Patch =
  | { kind: 'set'; value: unknown }
  | { kind: 'delete' }
  | { kind: 'splice'; start: number; count: number; items: unknown[] }
  /** `order` has all keys, if they are not the old ones followed by the new. */
  | { kind: 'keys'; keys: Map<string | symbol, Patch>; order?: (string | symbol)[] };

export function patchAt(path: readonly Key[], patch: Patch): Patch {
  return path.reduceRight<Patch>(
    (inner, key) => ({ kind: 'keys', keys: new Map([[String(key), inner]]) }),
    patch,
  );
}

function diffLists(before: unknown[], after: unknown[], values: Values): Patch | undefined {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && !diff(before[start], after[start], values)) start++;
  if (start === before.length && start === after.length) return undefined;
  let tail = 0;
  while (start + tail < shorter && !diff(before.at(-1 - tail), after.at(-1 - tail), values)) tail++;
  const items = values.copy(after.slice(start, after.length - tail));
  return { kind: 'splice', start, count: before.length - start - tail, items };
}

export function diff(before: unknown, after: unknown, values: Values): Patch | undefined {
  if (Object.is(before, after)) return undefined;
  if (values.isList(before) && values.isList(after)) return diffLists(before, after, values);
  if (!values.isPlain(before) || !values.isPlain(after)) {
    return values.equal(before, after) ? undefined : { kind: 'set', value: values.copy(after) };
  }
  const keys = new Map<string | symbol, Patch>();
  const order = keysOf(after);
  let [kept, isReordered] = [0, false];
  for (const key of keysOf(before)) {
    if (!Object.hasOwn(after, key)) keys.set(key, { kind: 'delete' });
    else if (typeof key === 'string' && order[kept++] !== key) isReordered = true;
  }
  for (const key of order) {
    const patch = diff(ownValue(before, key), ownValue(after, key), values);
    if (patch) keys.set(key, patch);
  }
  if (isReordered) return { kind: 'keys', keys, order };
  return keys.size > 0 ? { kind: 'keys', keys } : undefined;
}

/** The patch that gives each of `paths` the value that it has in `after`. */
export function patchOfPaths(
  paths: readonly (readonly Key[])[],
  after: unknown,
  values: Values,
  depth = 0,
): Patch {
  if (paths.some((path) => path.length === depth)) {
    return after === undefined ? { kind: 'delete' } : { kind: 'set', value: values.copy(after) };
  }
  const byKey = new Map<string, (readonly Key[])[]>();
  for (const path of paths) remember(byKey, String(path[depth]), () => []).push(path);
  const keys = [...byKey].map(
    ([key, below]) => [key, patchOfPaths(below, ownValue(after, key), values, depth + 1)] as const,
  );
  return { kind: 'keys', keys: new Map(keys) };
}

/** Applies a patch to `state`, whose objects it may change. */
export function applyPatch(state: unknown, patch: Patch, values: Values): unknown {
  if (patch.kind === 'delete') return undefined;
  if (patch.kind === 'set') return values.copy(patch.value);
  if (patch.kind === 'splice') {
    const list = Array.isArray(state) ? (state as unknown[]) : [];
    return list
      .slice(0, patch.start)
      .concat(values.copy(patch.items), list.slice(patch.start + patch.count));
  }
  const object: Fields = values.isPlain(state) ? state : {};
  for (const [key, inner] of patch.keys) {
    if (inner.kind === 'delete') delete object[key];
    else object[key] = applyPatch(ownValue(object, key), inner, values);
  }
  const order = patch.order?.filter((key) => Object.hasOwn(object, key));
  return order
    ? { ...Object.fromEntries(order.map((key) => [key, undefined])), ...object }
    : object;
}
