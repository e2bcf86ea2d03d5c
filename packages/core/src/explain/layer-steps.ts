import { formatPath, type Key } from '@presetkit/errors';
import { operandsOf, ownValue, valueAt } from '@presetkit/merge-deep';
import { traceBack } from '../model/align';
import { historyOf } from '../model/histories';
import { pathsInVersions, without, type Layer, type Writer } from '../model/layer';
import { pathBefore } from '../model/moves';
import { valuesAlong } from '../model/origin';
import type { Step } from '../model/result';
import type { Values } from '../model/values';
import { withLazyValue } from './lazy-step';
import type { Around } from './replay';
import { findWritten } from './written';

/** A step, and what it takes to tell whether it is to blame for a value. */
export interface Write {
  step: Step;
  kind: 'layer' | Writer['kind'];
  /** False when the layer only repeated the value, or lost to it. */
  isChange(): boolean;
}

/** What an entry found at a path, and what it left there. A large value is made only if it is asked for. */
export interface Outcome {
  inherited(): unknown;
  value(): unknown;
}

function lookThrough(value: unknown, values: Values): unknown {
  const operands = values.isDirective(value) ? operandsOf(value) : [];
  return operands.length === 1 ? operands[0]?.value : value;
}

/**
 * The merged value as it would be had the layer written `earlier` and not `last`. The merger may
 * be a user's and cannot be asked again, so what differs is swapped in place.
 */
function swapped(
  merged: unknown,
  inherited: unknown,
  last: unknown,
  earlier: unknown,
  values: Values,
): unknown {
  if (values.equal(last, earlier)) return merged;
  if (earlier === undefined) return inherited;
  const [from, to] = [lookThrough(last, values), lookThrough(earlier, values)];
  if (
    values.isPlain(merged) &&
    values.isPlain(from) &&
    values.isPlain(to) &&
    !values.isDirective(from)
  ) {
    const keys = [...new Set([merged, to].flatMap((object) => Object.keys(object)))];
    const fields = keys.map((key) => {
      const [a, b, c, d] = [merged, inherited, from, to].map((holder) => ownValue(holder, key));
      return [key, swapped(a, b, c, d, values)];
    });
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }
  if (from === undefined || values.equal(merged, from)) return to;
  if (!values.isList(merged) || !values.isList(from)) return merged;
  if (values.equal(merged.slice(merged.length - from.length), from))
    return merged.slice(0, merged.length - from.length).concat(to);
  return values.equal(merged.slice(0, from.length), from)
    ? [to].flat().concat(merged.slice(from.length))
    : merged;
}

/** The sources that only pass values on, and are never the answer to "who set this?". */
export const PASSING = ['paths', 'plugin loading', 'late values', 'schema'];

/** If another run made what a layer has at `path`: that run's steps, and the value that it left there. */
function innerSteps(
  layer: Layer,
  path: Key[],
  values: Values,
): { steps: Step[]; value: unknown } | undefined {
  const copy = layer.versions[0]?.value;
  for (const [depth, holder] of valuesAlong(path, layer.given).entries()) {
    const kept = historyOf(holder);
    if (!kept) continue;
    const made = valueAt(kept.history.config(), kept.at);
    const inner = traceBack(made, valueAt(copy, path.slice(0, depth)), path.slice(depth), values);
    return (
      inner && { steps: kept.history.steps([...kept.at, ...inner]), value: valueAt(made, inner) }
    );
  }
  return undefined;
}

function oldName({ origin: { renamed } }: Layer, path: Key[] = []): Pick<Step, 'renamedFrom'> {
  const old = renamed && formatPath(pathBefore(renamed.moves, path));
  return old && old !== formatPath(path) ? { renamedFrom: old } : {};
}

/** The steps by which one layer, and the hooks that prepared it, wrote at `path`. `around` need not have what is inside the value there. */
export function layerWrites(
  layer: Layer,
  around: Around,
  path: Key[],
  { inherited, value }: Outcome,
  engineKeys: ReadonlySet<string>,
  values: Values,
): Write[] {
  const isChange = (): boolean => !values.equal(inherited(), value());
  const hasEngineKeys = path.length === 0 || engineKeys.has(String(path[0]));
  const versions = hasEngineKeys
    ? layer.versions.map((one) => ({ ...one, value: without(one.value, engineKeys) }))
    : layer.versions;
  const found = findWritten(versions.at(-1)?.value, around.before, around.after, path, values);
  // Where the last version has nothing, a hook may have taken away what an earlier one had.
  const isInList = path.some((key) => typeof key === 'number');
  const lookAt = found.reached ? found.path : isInList ? undefined : path;
  const paths = lookAt ? pathsInVersions(versions, lookAt, values) : [];
  const wrote = versions.map(
    (version, index) => paths[index] && valueAt(version.value, paths[index]),
  );

  const { source, file, via, chain, locate } = layer.origin;
  const writes = versions.flatMap(({ by }, index): Write[] => {
    if (values.equal(wrote[index - 1], wrote[index])) return [];
    const then = (own: unknown): unknown =>
      swapped(value(), inherited(), wrote.at(-1), own, values);
    const inner = by ? undefined : innerSteps(layer, paths[0] ?? [], values);
    const earlier = (inner?.steps ?? []).map((step): Write => {
      const own = withLazyValue(step, { via: [...chain, ...step.via] }, () => then(step.value));
      return { step: own, kind: PASSING.includes(step.source) ? 'engine' : 'layer', isChange };
    });
    if (earlier.length > 0 && values.equal(inner?.value, wrote[index])) return earlier;
    const who = by
      ? { source: by.source, file, via: chain }
      : { source, file, ...layer.locateWritten(paths[0] ?? []), via, ...oldName(layer, paths[0]) };
    const step = withLazyValue(who, { wrote: wrote[index] }, () => then(wrote[index]));
    return [...earlier, { step, kind: by?.kind ?? 'layer', isChange }];
  });
  if (writes.length > 0 || !isChange()) return writes;
  // The layer replaced or deleted something further up, or its merger moved a value here.
  const step = { source, file, ...locate(found.path), via, wrote: undefined, value: value() };
  return [{ step, kind: 'layer', isChange }];
}
