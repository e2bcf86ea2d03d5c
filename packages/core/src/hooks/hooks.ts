import { mapValues } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type * as Tapable from 'tapable';
import { HookDriver, type Tap, type TapableHook } from './driver';
import type { EngineHooks, KeyOptions } from './types';

/** The class of each hook in tapable. */
export const KINDS = {
  resolve: 'AsyncSeriesBailHook',
  options: 'AsyncSeriesWaterfallHook',
  preprocess: 'AsyncSeriesWaterfallHook',
  validate: 'AsyncSeriesHook',
  process: 'AsyncSeriesBailHook',
  postProcess: 'AsyncSeriesWaterfallHook',
} as const satisfies Record<keyof EngineHooks, keyof typeof Tapable>;

function createHook(name: keyof EngineHooks): TapableHook {
  const Kind = (require('tapable') as typeof Tapable)[KINDS[name]] as unknown as new (
    args: string[],
    name: string,
  ) => TapableHook;
  return new Kind(name === 'options' ? ['options', 'context'] : ['context'], name);
}

/** An engine's hooks, and the taps that the option `keys` adds to them. */
export class Hooks {
  private hooks: EngineHooks | undefined;
  private readonly drivers = new Map<keyof EngineHooks, HookDriver>();

  constructor(private readonly keys: ReadonlyMap<string, KeyOptions>) {}

  get tapable(): EngineHooks {
    return (this.hooks ??= Object.freeze(
      mapValues(KINDS, (_, name) => createHook(name as keyof EngineHooks)),
    ) as unknown as EngineHooks);
  }

  /** If the hook has a tap or an interceptor. */
  driverOf(name: keyof EngineHooks): HookDriver | undefined {
    const hook = this.hooks?.[name] as unknown as TapableHook | undefined;
    return hook?.isUsed()
      ? remember(this.drivers, name, () => new HookDriver(name, hook, () => createHook(name)))
      : undefined;
  }

  keyTaps(name: keyof EngineHooks): Tap[] {
    const taps: Tap[] = [];
    for (const [key, options] of this.keys) {
      const call = options[name as keyof KeyOptions];
      if (typeof call === 'function') taps.push({ name: `keys.${key}.${name}`, key, call });
    }
    return taps;
  }

  /** Whether there is anything to call for a hook. Most tools use none. */
  isUsed(name: keyof EngineHooks): boolean {
    return this.driverOf(name) !== undefined || this.keyTaps(name).length > 0;
  }
}
