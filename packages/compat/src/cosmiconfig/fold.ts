import type { Merger, Result } from '@presetkit/core';
import { assembleEngine, type ConfigBuilder, type WrittenLayer } from '@presetkit/core/internal';
import { isList, isPlain, ownValue } from '@presetkit/merge-deep';
import { done, runSync, type Task } from '@presetkit/task';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  Object.prototype.toString.call(value) === '[object Object]';

/** The merge of `$import`. Unlike the deep merger it merges instances too, and `undefined` is a value. */
export function importMerger(joinsLists: boolean): Merger {
  return function merge(current: Fields, next: Fields): Fields {
    const merged = Object.assign(Object.create(Object.getPrototypeOf(current)) as Fields, current);
    for (const [key, value] of Object.entries(next)) {
      if (key === '__proto__' || key === 'constructor') continue;
      const old = ownValue(current, key);
      if (isObject(old) && isObject(value)) merged[key] = merge(old, value);
      else if (joinsLists && Array.isArray(old) && Array.isArray(value))
        merged[key] = [...old, ...value];
      else merged[key] = value;
    }
    return merged;
  };
}

/** The engine refuses data that contains itself, as many a plugin does, unless it is kept by reference. */
function findCircles(layer: unknown, keep: (value: unknown) => void): void {
  const isOpen = new Map<unknown, boolean>();
  const visit = (value: unknown): void => {
    if (isOpen.get(value)) keep(value);
    if (isOpen.has(value) || !(isPlain(value) || isList(value))) return;
    isOpen.set(value, true);
    Object.values(value).forEach(visit);
    isOpen.set(value, false);
  };
  visit(layer);
}

/** Folds layers as plain data. One that is itself the config of a fold brings its history along. */
export function fold(layers: WrittenLayer[], merger: Merger): Result<unknown> {
  const { createSession } = assembleEngine({
    plain: true,
    presets: false,
    plugins: false,
    merger: Object.assign(merger, {
      [Symbol.for('presetkit.merger')]: { findReferences: findCircles },
    }),
  });
  function* addLayers(builder: ConfigBuilder): Task<void> {
    for (const [index, { value, origin }] of layers.entries()) {
      const site = { origin, path: [] };
      const opened = { key: String(index), origin, options: {}, site, content: () => done(value) };
      yield* builder.add(opened, () => done([]));
    }
  }
  return runSync(createSession().run({ addLayers, convertStrings: (_, value) => value }, {}, true));
}
