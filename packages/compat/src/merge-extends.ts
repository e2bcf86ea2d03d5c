import { createEngine } from '@presetkit/core';
import { configOf } from '@presetkit/core/internal';
import { describeValue, invalidOption, PresetkitError } from '@presetkit/errors';

type Fields = Record<string, unknown>;

/** Gives the object that an id names, or `undefined`. */
export type Getter = (id: string) => object | undefined;

/** As for lodash's `assignWith`: gives a key's merged value, or `undefined` to let the child win. */
export type Customiser = {
  // A method's parameters may be annotated more narrowly than `unknown`.
  customise(
    targetValue: unknown,
    sourceValue: unknown,
    key: string,
    target: Fields,
    source: Fields,
  ): unknown;
}['customise'];

/** Makes a function that merges an object, or the one of an id, over those it names in `extend` or `extends`. */
export function merger(
  getter: Getter,
  customiser?: Customiser,
): <T extends object = Fields>(sourceOrId: object | string) => T {
  if (
    typeof getter !== 'function' ||
    (customiser !== undefined && typeof customiser !== 'function')
  )
    throw invalidOption(
      `The getter and the customiser must be functions, not ${describeValue(getter)} and ${describeValue(customiser)}`,
    );
  const engine = createEngine({
    plain: true,
    presets: { key: ['extend', 'extends'], dedupe: false },
    plugins: false,
    merger(target: Fields, source: Fields) {
      if (typeof source !== 'object' || Array.isArray(source))
        throw new PresetkitError(
          'INVALID_CONFIG',
          `Only objects can be merged, not ${describeValue(source)}`,
        );
      for (const [key, value] of Object.entries(source)) {
        const answer = customiser?.(
          Object.hasOwn(target, key) ? target[key] : undefined,
          value,
          key,
          target,
          source,
        );
        target[key] = answer === undefined ? value : answer;
      }
      return target;
    },
  });
  engine.hooks.resolve.tap('getter', ({ id }) => {
    const value = getter(id);
    if (value == null)
      throw new PresetkitError('PRESET_NOT_FOUND', `The getter has nothing for "${id}"`);
    return { value };
  });
  return <T>(sourceOrId: object | string) => configOf(engine.resolveSync(sourceOrId)) as T;
}

/** Merges an object over its parents, key by key. The child wins. */
export function mergeExtends<T extends object = Fields>(
  sourceOrId: object | string,
  getter: Getter,
  customiser?: Customiser,
): T {
  return merger(getter, customiser)<T>(sourceOrId);
}
