import type { Key } from '@presetkit/errors';
import { ownValue, type Plain } from '@presetkit/merge-deep';
import type { Data } from './data';

/** What turned one value into another. It is as large as the change, not as the value. */
export type Patch =
  | { kind: 'set'; value: unknown }
  | { kind: 'delete' }
  | { kind: 'splice'; start: number; count: number; items: unknown[] }
  | { kind: 'keys'; keys: Map<string, Patch> };

export function patchAt(path: readonly Key[], patch: Patch): Patch {
  return path.reduceRight<Patch>(
    (inner, key) => ({ kind: 'keys', keys: new Map([[String(key), inner]]) }),
    patch,
  );
}

function diffLists(before: unknown[], after: unknown[], data: Data): Patch | undefined {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && !diff(before[start], after[start], data)) start++;
  if (start === before.length && start === after.length) return undefined;
  let tail = 0;
  while (start + tail < shorter && !diff(before.at(-1 - tail), after.at(-1 - tail), data)) tail++;
  return {
    kind: 'splice',
    start,
    count: before.length - start - tail,
    items: data.copy(after.slice(start, after.length - tail)),
  };
}

export function diff(before: unknown, after: unknown, data: Data): Patch | undefined {
  if (Object.is(before, after)) return undefined;
  if (data.isList(before) && data.isList(after)) return diffLists(before, after, data);
  if (!data.isPlain(before) || !data.isPlain(after)) {
    return data.equal(before, after) ? undefined : { kind: 'set', value: data.copy(after) };
  }
  const keys = new Map<string, Patch>();
  for (const key of Object.keys(before))
    if (!Object.hasOwn(after, key)) keys.set(key, { kind: 'delete' });
  for (const key of Object.keys(after)) {
    const patch = diff(ownValue(before, key), after[key], data);
    if (patch) keys.set(key, patch);
  }
  return keys.size > 0 ? { kind: 'keys', keys } : undefined;
}

/** The patch that gives each of `paths` the value that it has in `after`. */
export function patchOfPaths(
  paths: readonly (readonly Key[])[],
  after: unknown,
  data: Data,
  depth = 0,
): Patch {
  if (paths.some((path) => path.length === depth)) {
    return after === undefined ? { kind: 'delete' } : { kind: 'set', value: data.copy(after) };
  }
  const byKey = new Map<string, (readonly Key[])[]>();
  for (const path of paths) {
    const key = String(path[depth]);
    if (!byKey.get(key)?.push(path)) byKey.set(key, [path]);
  }
  const keys = [...byKey].map(
    ([key, below]) => [key, patchOfPaths(below, ownValue(after, key), data, depth + 1)] as const,
  );
  return { kind: 'keys', keys: new Map(keys) };
}

/** Applies a patch to `state`, whose objects it may change. */
export function applyPatch(state: unknown, patch: Patch, data: Data): unknown {
  if (patch.kind === 'delete') return undefined;
  if (patch.kind === 'set') return data.copy(patch.value);
  if (patch.kind === 'splice') {
    const list = Array.isArray(state) ? (state as unknown[]) : [];
    return list
      .slice(0, patch.start)
      .concat(data.copy(patch.items), list.slice(patch.start + patch.count));
  }
  const object: Plain = data.isPlain(state) ? state : {};
  for (const [key, inner] of patch.keys) {
    if (inner.kind === 'delete') delete object[key];
    else object[key] = applyPatch(ownValue(object, key), inner, data);
  }
  return object;
}
