import type * as Tapable from 'tapable';
import type { EngineHooks, KeyOptions } from './types';

/** One function on a hook, called the same way however it was tapped. */
export interface Tap {
  /** As errors and `explain` name it: `preprocess hook rename`. */
  name: string;
  /** For a tap from the option `keys`: the one top-level key that it is for. */
  key?: string;
  call(...args: unknown[]): unknown;
}

interface TapableHook {
  taps: { name: string; type: 'sync' | 'async' | 'promise'; fn: (...args: unknown[]) => unknown }[];
  interceptors: { call?(...args: unknown[]): void; tap?(tap: unknown): void }[];
}

/** Gives the callback's value at once if it comes at once, so that such a tap suits a sync run. */
function callWithCallback(fn: (...args: unknown[]) => unknown, args: unknown[]): unknown {
  let outcome: { error: unknown; value: unknown } | undefined;
  let callback = (error: unknown, value: unknown): void => void (outcome = { error, value });
  fn(...args, (error: unknown, value: unknown) => callback(error, value));
  if (outcome?.error) throw outcome.error;
  if (outcome) return outcome.value;
  return new Promise((resolve, reject) => {
    callback = (error, value) => (error ? reject(error) : resolve(value));
  });
}

/**
 * An engine's hooks. tapable keeps the taps, their order and the interceptors. The engine calls
 * each tap itself: so one body serves sync and async runs, and it knows which tap changed what.
 */
export class Hooks {
  private hooks: EngineHooks | undefined;

  constructor(private readonly keys: ReadonlyMap<string, KeyOptions>) {}

  get tapable(): EngineHooks {
    if (this.hooks) return this.hooks;
    const tapable = require('tapable') as typeof Tapable;
    const { AsyncSeriesBailHook: Bail, AsyncSeriesWaterfallHook: Waterfall } = tapable;
    return (this.hooks = Object.freeze({
      resolve: new Bail(['context'], 'resolve'),
      options: new Waterfall<[unknown, unknown]>(['options', 'context'], 'options'),
      preprocess: new Waterfall(['context'], 'preprocess'),
      validate: new tapable.AsyncSeriesHook(['context'], 'validate'),
      process: new Bail(['context'], 'process'),
      postProcess: new Waterfall(['context'], 'postProcess'),
    }) as unknown as EngineHooks);
  }

  /** The taps of a hook, followed by those that `keys` adds to it. */
  taps(name: keyof EngineHooks): Tap[] {
    const { taps = [], interceptors = [] } = (this.hooks?.[name] ?? {}) as Partial<TapableHook>;
    const all = taps.map((tap, index): Tap => ({
      name: `${name} hook ${tap.name}`,
      call(...args) {
        for (const interceptor of interceptors) {
          if (index === 0) interceptor.call?.(...args);
          interceptor.tap?.(tap);
        }
        return tap.type === 'async' ? callWithCallback(tap.fn, args) : tap.fn(...args);
      },
    }));
    for (const [key, options] of this.keys) {
      const call = options[name as keyof KeyOptions];
      if (typeof call === 'function') all.push({ name: `keys.${key}.${name}`, key, call });
    }
    return all;
  }
}
