import { PresetkitError } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import { without, type Layer } from '../model/layer';
import type { Settings } from '../options/settings';
import { checkLayer } from './layer-schema';
import type { Validator } from './validator';

/**
 * Applies `layerSchema`. A layer is checked before its presets and plugins are known, so the verdict
 * on one that is refused for a key which they may own waits until they are.
 */
export class LayerChecker {
  private readonly waiting: Layer[] = [];

  constructor(
    private readonly settings: Pick<Settings, 'shape' | 'layerShape' | 'references'>,
    private readonly validator: Validator,
    private readonly onRefusal: (layer: Layer) => void,
  ) {}

  *check(layer: Layer): Task<void> {
    const { layerShape, references } = this.settings;
    try {
      yield* checkLayer(this.validator, layerShape, layer, references);
    } catch (error) {
      const mayBeOwned = (error instanceof PresetkitError ? (error.issues ?? []) : []).some(
        ({ path: [key] }) =>
          typeof key === 'string' &&
          ownValue(layer.own, key) !== undefined &&
          !layerShape.ownKeys.includes(key),
      );
      if (mayBeOwned) return void this.waiting.push(layer);
      this.onRefusal(layer);
      throw error;
    }
  }

  /** Checks the layers that wait, less the keys that have an owner. */
  *finish(): Task<void> {
    const { shape, layerShape, references } = this.settings;
    for (const layer of this.waiting.splice(0)) {
      const rest = { own: without(layer.own, shape.owned.keys()), origin: layer.origin };
      try {
        yield* checkLayer(this.validator, layerShape, rest, references);
      } catch (error) {
        this.onRefusal(layer);
        throw error;
      }
    }
  }

  /** Runs the walk. A hook that fails in it may have relied on `layerSchema`, whose word then comes first. */
  *around(walk: Task<void>): Task<void> {
    try {
      yield* walk;
    } catch (error) {
      if (error instanceof PresetkitError && error.code === 'HOOK_FAILED') yield* this.finish();
      throw error;
    }
  }
}
