import type { Step } from '../model/result';

type Fields = Omit<Step, 'value'>;

/** Up to this many steps are plain data, which prints better than a getter. */
const MOST_PLAIN_STEPS = 100;

/** A spread would read the value. */
function withoutValue<T extends object>(step: T): Omit<T, 'value'> {
  const keys = Object.keys(step).filter((key) => key !== 'value');
  return Object.fromEntries(keys.map((key) => [key, Reflect.get(step, key)])) as Omit<T, 'value'>;
}

/** A step with the fields of `base` and `more`, whose value is worked out when it is first read. */
export function withLazyValue<Base extends object, More extends object>(
  base: Base,
  more: More,
  compute: () => unknown,
): Omit<Base, 'value'> & More & { value: unknown } {
  let known: { value: unknown } | undefined;
  return {
    ...withoutValue(base),
    ...more,
    get value() {
      return (known ??= { value: compute() }).value;
    },
    set value(value) {
      known = { value };
    },
  };
}

/**
 * Maps the fields and the value of each step. Where many layers add to one value, the values after
 * all of them are quadratic in size together, so in a long history each is made when it is read.
 */
export function mapSteps(
  steps: readonly Step[],
  mapFields: (fields: Fields) => Fields,
  mapValue: (value: unknown) => unknown,
): Step[] {
  return steps.map((step) => {
    const fields = mapFields(withoutValue(step));
    return steps.length > MOST_PLAIN_STEPS
      ? withLazyValue(fields, {}, () => mapValue(step.value))
      : { ...fields, value: mapValue(step.value) };
  });
}
