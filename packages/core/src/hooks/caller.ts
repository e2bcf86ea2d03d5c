import { PresetkitError, type ErrorCode } from '@presetkit/errors';
import { runUserCode, type Task } from '@presetkit/task';
import type { Snapshot } from '../model/context';
import type { Layer } from '../model/layer';
import { placeOf, siteIn, type Origin, type Site } from '../model/origin';
import type { Tap } from './driver';
import { KINDS, type Hooks } from './hooks';
import type { AddSurroundings } from './surroundings';
import type { EngineHooks } from './types';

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

  /**
   * Gives each tap of a hook to `step`, which calls it and gives its answer; and then each tap of `keys`. `resolve`
   * and `process` stop at the first answer. `args` are for the interceptors.
   */
  *each(
    name: keyof EngineHooks,
    site: Site,
    args: () => unknown[],
    step: (tap: Tap) => Task<unknown>,
  ): Task<void> {
    const bails = KINDS[name] === 'AsyncSeriesBailHook';
    const who = {
      name: `An interceptor of the ${name} hook`,
      code: 'HOOK_FAILED',
      details: () => placeOf(site),
    } as const;
    const driver = this.hooks.driverOf(name);
    let answer = driver && (yield* driver.call(args, step, who));
    for (const tap of this.hooks.keyTaps(name))
      if (!bails || answer === undefined) answer = yield* step(tap);
  }

  /** If the tap fails, the error points at `site`. */
  call(tap: Tap, site: Site, args: unknown[], code: ErrorCode = 'HOOK_FAILED'): Task<unknown> {
    const who = { name: tap.name, code, details: () => placeOf(site) };
    return runUserCode(this.sync, who, () => tap.call(...args));
  }

  /** Calls a lifecycle tap with `value`, which must be its own copy of the layer or of one key. */
  callOnLayer(tap: Tap, layer: Layer, value: unknown, code?: ErrorCode): Task<unknown> {
    return this.call(
      tap,
      siteOfTap(tap, layer.origin),
      [this.contextOf(layer, value, tap.key)],
      code,
    );
  }

  contextOf(layer: Layer, value: unknown, key?: string): object {
    const { origin } = layer;
    const soFar = this.snapshot();
    let current: unknown;
    // Getters, because each takes a copy of the config, and most taps use none.
    const context = {
      value,
      get current() {
        return (current ??= soFar.copy(key));
      },
      get config() {
        return soFar.frozen();
      },
      key,
      dirname: origin.dirname,
      file: origin.file,
      api: this.api,
    };
    Object.defineProperty(context, 'layer', { get: () => layer.copy() });
    if (origin.condition) Object.defineProperty(context, 'condition', { value: origin.condition });
    return this.addSurroundings(origin, context);
  }
}
