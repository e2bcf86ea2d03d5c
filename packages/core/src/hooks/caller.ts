import { PresetkitError, type ErrorCode } from '@presetkit/errors';
import { runUserCode, type Task } from '@presetkit/task';
import type { Snapshot } from '../model/context';
import type { Layer } from '../model/layer';
import { placeOf, siteIn, type Origin, type Site } from '../model/origin';
import type { Hooks, Tap } from './hooks';
import type { AddSurroundings } from './surroundings';

/** What a tap is about: a whole layer, or one key of it. */
export function siteOfTap({ key }: Tap, origin: Origin): Site {
  return key === undefined ? siteIn(origin) : siteIn(origin, key);
}

/** Runs a check of a tap's answer. If that fails, the error says which tap made the value. */
export function checkAnswer<T>(tap: Tap, site: Site, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof PresetkitError)) throw error;
    throw error.with({ ...placeOf(site), notes: [`made by ${tap.name}`] });
  }
}

/** Calls taps for one run, and knows what all the contexts of a user's code have in common. */
export class HookCaller {
  constructor(
    readonly hooks: Hooks,
    readonly sync: boolean,
    readonly api: unknown,
    readonly addSurroundings: AddSurroundings,
    readonly snapshot: () => Snapshot,
  ) {}

  /** If the tap fails, the error points at `site`. */
  call(tap: Tap, site: Site, args: unknown[], code: ErrorCode = 'HOOK_FAILED'): Task<unknown> {
    const who = { name: tap.name, code, details: () => placeOf(site) };
    return runUserCode(this.sync, who, () => tap.call(...args));
  }

  /** Calls a lifecycle tap with `value`, which must be its own copy of the layer or of one key. */
  callOnLayer(tap: Tap, layer: Layer, value: unknown, code?: ErrorCode): Task<unknown> {
    const { origin } = layer;
    const soFar = this.snapshot();
    let current: unknown;
    // Getters, because each takes a copy of the config, and most taps use none.
    const context = {
      value,
      get current() {
        return (current ??= soFar.copy(tap.key));
      },
      get config() {
        return soFar.frozen();
      },
      key: tap.key,
      dirname: origin.dirname,
      file: origin.file,
      api: this.api,
    };
    Object.defineProperty(context, 'layer', { get: () => layer.copy() });
    if (origin.condition) Object.defineProperty(context, 'condition', { value: origin.condition });
    return this.call(tap, siteOfTap(tap, origin), [this.addSurroundings(origin, context)], code);
  }
}
