import { PresetkitError } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { Admitted } from '../fold/data';
import { blamingTap, callTap, layerTaps, tapPlace, type KeyedTap } from '../hooks/lifecycle';
import { limitExceeded } from '../options/limits';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { failureOf } from '../run/user-code';
import { checkLayer } from '../validate/layer-schema';
import { admitLayer, admitWritten, copyForHook } from './admit-layer';
import { withAbsolutePaths } from './file-paths';
import { layerLocator, writtenLocator, type Layer, type Version } from './layer';
import { invalidAt, placeOf, placing, type Origin } from './origin';

export function without(value: unknown, keys: Iterable<string>): unknown {
  if (!isPlain(value)) return value;
  let rest = value;
  for (const key of keys) {
    if (!Object.hasOwn(rest, key)) continue;
    const { [key]: omitted, ...others } = rest;
    rest = others;
  }
  return rest;
}

/** A layer while hooks and `paths` are still changing it. */
class Preparation {
  readonly layer: Layer;

  constructor(
    private readonly run: Run,
    origin: Origin,
    written: unknown,
  ) {
    const admitted = this.admit(origin, written);
    const versions: Version[] = [];
    const locateWritten = writtenLocator(origin, admitted.value);
    const locate = layerLocator(versions, locateWritten, run.data);
    const { source, file, dirname, via, chain, parent, project, isText, isWrite } = origin;
    // Field by field, which is many times quicker than a spread.
    this.layer = {
      source,
      file,
      dirname,
      via,
      chain,
      parent,
      project,
      isText,
      isWrite,
      locate,
      locateWritten,
      versions,
      value: undefined,
      own: undefined,
      directives: [],
    };
    this.addVersion(admitted);
  }

  *preprocess(): Task<void> {
    const { run, layer } = this;
    for (const tap of layerTaps(run, 'preprocess')) {
      const given = this.valueFor(tap);
      if (given === undefined) continue;
      const returned = yield* callTap(run, tap, layer, given, 'HOOK_FAILED');
      const answer = returned === undefined ? given : returned;
      const value =
        tap.key === undefined ? answer : { ...(layer.value as Plain), [tap.key]: answer };
      const admitted = blamingTap(
        tap,
        () => tapPlace(layer, tap.key),
        () => admitLayer(run, value),
      );
      this.addVersion(admitted, { source: tap.name, kind: 'hook' });
    }
  }

  makePathsAbsolute(): void {
    const { run, layer } = this;
    const value = isPlain(layer.value) ? withAbsolutePaths(run, layer.value, layer) : undefined;
    if (value)
      this.addVersion(
        { value, directives: layer.directives, dropped: [] },
        { source: 'paths', kind: 'engine' },
      );
  }

  *validate(): Task<void> {
    const { run, layer } = this;
    for (const tap of layerTaps(run, 'validate')) {
      const given = this.valueFor(tap);
      if (
        given === undefined ||
        (yield* callTap(run, tap, layer, given, 'INVALID_CONFIG')) !== false
      )
        continue;
      const what = tap.key === undefined ? layer.source : `the value of "${tap.key}"`;
      throw invalidAt(
        { origin: layer, path: tap.key === undefined ? [] : [tap.key] },
        `${tap.name} refused ${what}`,
      );
    }
  }

  private valueFor({ key }: KeyedTap): unknown {
    const { run, layer } = this;
    if (key === undefined) return placing(layer, [], () => copyForHook(run, layer.value));
    const value = ownValue(layer.value, key);
    return value === undefined
      ? value
      : ownValue(
          placing(layer, [], () => copyForHook(run, { [key]: value })),
          key,
        );
  }

  private admit(given: Origin, written: unknown): Admitted {
    const origin = { ...given };
    origin.locate = writtenLocator(given, written);
    try {
      const admitted = placing(origin, [], () => admitWritten(this.run, written));
      for (const path of admitted.dropped)
        this.run.warn('UNSAFE_KEY', 'The key "__proto__" is ignored', { origin, path });
      return admitted;
    } catch (error) {
      if (error instanceof PresetkitError || (error as Error | undefined)?.name === 'RangeError')
        throw error;
      // A getter or a proxy threw.
      throw failureOf(
        {
          name: `Reading ${origin.source}`,
          code: 'LOAD_FAILED',
          details: () => placeOf({ origin, path: [] }),
        },
        error,
      );
    }
  }

  private addVersion({ value, directives }: Admitted, by?: Version['by']): void {
    const { engineKeys, naming } = this.run.settings;
    this.layer.versions.push({ by, value });
    this.layer.value = value;
    this.layer.directives = directives;
    this.layer.own = without(without(value, engineKeys), naming.plugin.keys);
  }
}

/** Takes a written value through `preprocess`, `layerSchema`, `paths` and `validate`. */
export function* prepareLayer(run: Run, written: unknown, origin: Origin): Task<Layer> {
  const { layers } = run.settings.limits;
  if (run.prepared.length >= layers) {
    throw limitExceeded(
      'layers',
      `The config has more than ${layers} layers`,
      placeOf({ origin, path: [] }),
    );
  }
  const typed = origin.isText && run.typeText ? run.typeText(run, written, origin) : written;
  const preparation = new Preparation(run, origin, typed);
  run.prepared.push(preparation.layer);
  yield* preparation.preprocess();
  yield* checkLayer(run, preparation.layer);
  preparation.makePathsAbsolute();
  yield* preparation.validate();
  return preparation.layer;
}

/** A text layer's presets are folded after it is prepared, and may tell the type of more values. */
export function typeAgain(run: Run, layer: Layer): void {
  const { typeText } = run;
  if (!layer.isText || !typeText) return;
  for (const version of layer.versions) version.value = typeText(run, version.value, layer);
  layer.value = layer.versions.at(-1)?.value;
  layer.own = typeText(run, layer.own, layer);
}
