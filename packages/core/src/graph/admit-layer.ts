import { describeValue, PresetkitError, type Key } from '@presetkit/errors';
import {
  isDirective,
  isDirectiveKey,
  isList,
  isPlain,
  checkDirectives,
  operandsAndPatternsOf,
  type Plain,
} from '@presetkit/merge-deep';
import type { Admitted } from '../fold/data';
import type { Run } from '../run/run';

/** Refuses a value that cannot be a layer. */
function checkKind(run: Run, value: unknown): void {
  const { takes } = run.settings.traits;
  if (run.settings.plain && !takes) return;
  const isFunction = typeof value === 'function';
  if (
    isPlain(value) ||
    (takes === 'functions'
      ? isFunction
      : !takes && (isFunction || (typeof value === 'object' && value)))
  )
    return;
  const wanted = takes === 'functions' ? 'a function' : 'a plain object';
  const kept = describeValue(value) === 'an object';
  const given = kept ? 'a module or an opaque() value' : describeValue(value);
  const hint = isFunction ? 'To compose functions, use functionalMerge or pipeMerge.' : undefined;
  throw new PresetkitError(
    'INVALID_CONFIG',
    `A config must be ${wanted} for this merger, but this one is ${given}`,
    { hint },
  );
}

/** Marks what must reach the result by reference, before anything is copied. */
function keepReferences(run: Run, value: Plain): void {
  const { traits, naming } = run.settings;
  traits.findReferences?.(value, (found) => run.data.keep(found));
  for (const key of naming.plugin.keys) {
    const written = value[key];
    if (written === undefined) continue;
    const lists = isDirective(written)
      ? operandsAndPatternsOf(written).map((part) => part.value)
      : [written];
    for (const entry of lists.flat()) if (isPlain(entry)) run.data.keep(entry);
  }
}

/** Checks and copies a layer's data. The engine's own keys are left as they are, to be read later. */
export function admitLayer(run: Run, value: unknown): Admitted {
  checkKind(run, value);
  if (isList(value)) return run.data.admit(value);
  if (!isPlain(value)) return { value, directives: [], dropped: [] };
  const { engineKeys } = run.settings;
  if (!run.settings.plain && Object.keys(value).some(isDirectiveKey)) checkDirectives(value, []);
  keepReferences(run, value);
  const steering = [...engineKeys].filter((key) => Object.hasOwn(value, key));
  if (steering.length === 0) return run.data.admit(value);
  const blanks = Object.fromEntries(steering.map((key) => [key, undefined]));
  const admitted = run.data.admit<Plain>({ ...value, ...blanks });
  for (const key of steering) admitted.value[key] = value[key];
  return admitted;
}

/** Like `admitLayer`, for a value as it is written. No one may change what it gives. */
export function admitWritten(run: Run, value: unknown): Admitted {
  const { admitted } = run.caches.files;
  const known = admitted.get(value);
  if (known) return (keepReferences(run, value as Plain), known);
  const made = admitLayer(run, value);
  if (admitted.has(value)) admitted.set(value, made);
  return made;
}

/** A copy of a whole layer for a hook to change, the layers written inside it included. */
export function copyForHook(run: Run, layer: unknown): unknown {
  const { data, settings } = run;
  const copies = new Map<unknown, unknown>();
  const mapValues = (record: Plain, map: (value: unknown, key: Key) => unknown): Plain =>
    Object.fromEntries(Object.entries(record).map(([key, value]) => [key, map(value, key)]));

  const copyEntry = (entry: unknown): unknown =>
    isList(entry) ? data.admit(entry).value : copyLayer(entry);
  const copyLayer = (value: unknown): unknown => {
    if (!isPlain(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const copy = admitLayer(run, value).value as Plain;
    copies.set(value, copy);
    for (const key of settings.engineKeys) {
      const inner = copy[key];
      if (inner === undefined) continue;
      if (key === 'presetOptions') copy[key] = data.admit(inner).value;
      else if ((key === '$env' || settings.blocks.has(key)) && isPlain(inner))
        copy[key] = mapValues(inner, copyLayer);
      else copy[key] = isList(inner) ? inner.map(copyEntry) : copyLayer(inner);
    }
    return copy;
  };
  return copyLayer(layer);
}
