import type { Key } from '@presetkit/errors';
import { isDirective, operandsOf, ownValue } from '@presetkit/merge-deep';
import type { Data } from '../fold/data';
import { pathsInVersions, valueAt, type Layer } from '../graph/layer';
import { without } from '../graph/prepare';
import type { Run } from '../run/run';
import type { Write } from './history';
import type { Moment } from './replay';
import { findWritten } from './written';

function lookThrough(value: unknown): unknown {
  const operands = isDirective(value) ? operandsOf(value) : [];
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
  data: Data,
): unknown {
  if (data.equal(last, earlier)) return merged;
  if (earlier === undefined) return inherited;
  const [from, to] = [lookThrough(last), lookThrough(earlier)];
  if (data.isPlain(merged) && data.isPlain(from) && data.isPlain(to) && !isDirective(from)) {
    const keys = [...new Set([merged, to].flatMap((object) => Object.keys(object)))];
    const fields = keys.map((key) => [
      key,
      swapped(
        ownValue(merged, key),
        ownValue(inherited, key),
        ownValue(from, key),
        ownValue(to, key),
        data,
      ),
    ]);
    return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
  }
  if (from === undefined || data.equal(merged, from)) return to;
  if (!data.isList(merged) || !data.isList(from)) return merged;
  if (data.equal(merged.slice(merged.length - from.length), from))
    return merged.slice(0, merged.length - from.length).concat(to);
  return data.equal(merged.slice(0, from.length), from)
    ? [to].flat().concat(merged.slice(from.length))
    : merged;
}

/** The steps by which one layer, and the hooks that prepared it, wrote at `path`. */
export function layerWrites(
  run: Run,
  layer: Layer,
  moment: Moment,
  path: Key[],
  inherited: unknown,
): Write[] {
  const { data, settings } = run;
  const value = valueAt(moment.after, path);
  const changed = !data.equal(inherited, value);
  const isSteering = path.length === 0 || settings.engineKeys.has(String(path[0]));
  const versions = isSteering
    ? layer.versions.map((one) => ({ ...one, value: without(one.value, settings.engineKeys) }))
    : layer.versions;
  const found = findWritten(versions.at(-1)?.value, moment.before, moment.after, path, data);
  // Where the last version has nothing, a hook may have taken away what an earlier one had.
  const lookAt = found.reached
    ? found.path
    : path.some((key) => typeof key === 'number')
      ? undefined
      : path;
  const paths = lookAt ? pathsInVersions(versions, lookAt, data) : [];
  const wrote = versions.map(
    (version, index) => paths[index] && valueAt(version.value, paths[index]),
  );

  const { source, file, via, chain } = layer;
  const writes = versions.flatMap(({ by }, index): Write[] => {
    if (data.equal(wrote[index - 1], wrote[index])) return [];
    const who = by
      ? { source: by.source, file, via: chain }
      : { source, file, ...layer.locateWritten(paths[0] ?? []), via };
    const after = swapped(value, inherited, wrote.at(-1), wrote[index], data);
    return [
      { step: { ...who, wrote: wrote[index], value: after }, kind: by?.kind ?? 'layer', changed },
    ];
  });
  if (writes.length > 0 || !changed) return writes;
  // The layer replaced or deleted something further up, or its merger moved a value here.
  return [
    {
      step: { source, file, ...layer.locate(found.path), via, wrote: undefined, value },
      kind: 'layer',
      changed,
    },
  ];
}
