import { describeValue, invalidOption } from '@presetkit/errors';

// From the global registry, because a preset may bring its own copy of presetkit.
const COMPUTE = Symbol.for('presetkit.deferred');
const shared = globalThis as Record<symbol, boolean | undefined>;

type Compute = (config: never) => unknown;

/** Any value. With the primitives and lists named, the compiler keeps `'a'` a literal and makes no list read-only. */
type Outcome =
  | string
  | number
  | boolean
  | NonNullable<unknown>
  | null
  | undefined
  | Outcome[]
  | { [key: string]: Outcome };

/** Stands for a value of type `T` that is worked out from the final config. */
export interface Deferred<T = unknown> {
  readonly [Symbol.toStringTag]: 'Deferred';
  /** For the compiler alone. */
  readonly '~value'?: T;
}

/**
 * Stands for a value that depends on others: `defer((config) => config.out + '/maps')`.
 * `compute` gets the final config, and is not called if a later layer sets the key.
 */
export function defer<const T extends Outcome, Config = Record<string, unknown>>(
  compute: (config: Config) => T | PromiseLike<T>,
): Deferred<T> {
  if (typeof compute !== 'function')
    throw invalidOption(`defer takes a function of the config, not ${describeValue(compute)}`);
  shared[COMPUTE] = true;
  return { [Symbol.toStringTag]: 'Deferred', [COMPUTE]: compute } as Deferred<T>;
}

/** Until `defer` is called, no run need look for what it gives. */
export function isDeferInUse(): boolean {
  return shared[COMPUTE] === true;
}

/** The function of a deferred value; or `undefined` for any other value. */
export function computeOf(value: unknown): Compute | undefined {
  return typeof value === 'object' && value !== null && Object.hasOwn(value, COMPUTE)
    ? (Reflect.get(value, COMPUTE) as Compute)
    : undefined;
}
