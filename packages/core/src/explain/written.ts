import type { Key } from '@presetkit/errors';
import { isList, isPlain, operandsOf, ownValue } from '@presetkit/merge-deep';
import { align, canMatch, positionsOf } from '../model/align';
import type { Values } from '../model/values';
import { pairRewritten } from './rewritten';

interface Item {
  path: Key[];
  value: unknown;
}

/** The list items that a written value brings in, with their paths inside it. */
function itemsOf(written: unknown, values: Values): Item[] {
  if (isList(written)) return written.map((value, index) => ({ path: [index], value }));
  if (!values.isDirective(written)) return [{ path: [], value: written }];
  return operandsOf(written).flatMap(({ path, value, role }) =>
    role === 'item'
      ? { path, value }
      : itemsOf(value, values).map((item) => ({ ...item, path: [...path, ...item.path] })),
  );
}

const sourcesCache = new WeakMap<unknown[], { written: unknown; sources: (Item | undefined)[] }>();

/** For each item of the merged list, the written item that it came from or was merged with. */
function sourcesOf(
  written: unknown,
  before: unknown,
  after: unknown[],
  values: Values,
): (Item | undefined)[] {
  const cached = sourcesCache.get(after);
  if (cached && cached.written === written) return cached.sources;
  const items = itemsOf(written, values);
  const { unchanged } = align(Array.isArray(before) ? before : [], after, values);
  const changed = [...after.keys()].filter((index) => !unchanged[index]);
  const kept = [...after.keys()].filter((index) => unchanged[index]);
  const free = positionsOf(
    items.map(({ value }) => values.fingerprint(value)),
    [...items.keys()],
  );
  const sources: (Item | undefined)[] = [];
  for (const index of [...changed, ...kept])
    sources[index] = items[free.get(values.fingerprint(after[index]))?.pop() ?? -1];

  // The rest were merged into an item, or rewritten on the way.
  const left = [...free.values()]
    .flat()
    .sort((a, b) => a - b)
    .flatMap((index) => items[index] ?? []);
  const open = changed.filter((index) => !sources[index]);
  const found = pairRewritten(
    open.map((index) => after[index]),
    left.map(({ value }) => value),
    values.forms,
  );
  for (const [at, index] of open.entries()) sources[index] = left[found[at] ?? -1];
  sourcesCache.set(after, { written, sources });
  return sources;
}

/** The written item that one of the merged list came from. Without the memory to match all, its position must do. */
function sourceOf(
  written: unknown,
  before: unknown,
  after: unknown[],
  index: number,
  values: Values,
): Item | undefined {
  if (sourcesCache.has(after) || canMatch(after.length))
    return sourcesOf(written, before, after, values)[index];
  if (!isList(written)) return undefined;
  const at = index - (after.length - written.length);
  return values.equal(written[at], after[index]) ? { path: [at], value: written[at] } : undefined;
}

/**
 * Where in a layer the value at `path` is written, given the config before and after that layer.
 * If the layer stops short of it, `reached` is false and the path leads to the last part it has.
 */
export function findWritten(
  layer: unknown,
  before: unknown,
  after: unknown,
  path: readonly Key[],
  values: Values,
): { path: Key[]; reached: boolean } {
  const found: Key[] = [];
  let [written, old, now] = [layer, before, after];
  for (const key of path) {
    let oldKey: Key | undefined = key;
    const wasShort = values.forms?.isShortFor(old, now, key);
    if (!values.isDirective(written) && values.forms?.isShortFor(written, now, key)) {
      // The layer has no key for this step.
      if (Array.isArray(old) && Array.isArray(now))
        oldKey = align(old, now, values).from[Number(key)];
    } else if (Array.isArray(now) && (found.length > 0 || isList(written))) {
      const item = sourceOf(written, old, now, Number(key), values);
      if (!item) return { path: found, reached: false };
      found.push(...item.path);
      written = item.value;
      if (Array.isArray(old)) oldKey = align(old, now, values).from[Number(key)];
    } else if (isList(written) && isPlain(now)) {
      // A hook has made an object of an entry such as `[id, options]`.
      const parts = written.flatMap((part, at) =>
        values.equal(part, ownValue(now, key)) ? at : [],
      );
      if (parts[0] === undefined || parts.length > 1) return { path: found, reached: false };
      found.push(parts[0]);
      written = written[parts[0]];
    } else {
      for (; values.isDirective(written) && isPlain(written.$replace); written = written.$replace)
        found.push('$replace');
      if (values.isDirective(written) || ownValue(written, key) === undefined)
        return { path: found, reached: false };
      found.push(key);
      written = ownValue(written, key);
    }
    if (!wasShort) old = oldKey === undefined ? undefined : ownValue(old, oldKey);
    now = ownValue(now, key);
  }
  return { path: found, reached: true };
}
