import { describeValue, PresetkitError } from '@presetkit/errors';

type Config = Record<PropertyKey, unknown>;

function fold(draft: Config, next: unknown): Config {
  if (typeof next !== 'object' || next === null || Array.isArray(next)) {
    const summary = `rootMerge takes objects, not ${describeValue(next)}`;
    throw new PresetkitError('INVALID_CONFIG', summary);
  }
  const own: Config = { ...next };
  for (const key of Reflect.ownKeys(own)) {
    if (key !== '__proto__' && own[key] !== undefined) draft[key] = own[key];
  }
  return draft;
}

/** Merges top-level keys into a new object. Later wins. An `undefined` value and a falsy argument are skipped. */
export function rootMerge<T extends object = Record<string, unknown>>(
  ...configs: (object | false | 0 | 0n | '' | null | undefined)[]
): T {
  return configs.filter(Boolean).reduce<Config>(fold, {}) as T;
}

Object.defineProperty(rootMerge, Symbol.for('presetkit.merger'), {
  value: { takes: 'objects', fold, sharesInput: true },
});
