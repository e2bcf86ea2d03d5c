import { createDeepMerge, isPlain } from '@presetkit/merge-deep';
import type { ExConfigLifecycle, Processor, Step } from './types';

const listOf = (value: unknown): unknown[] =>
  value === undefined ? [] : Array.isArray(value) ? value : [value];

// A lone value joins a list that is there.
const deep = createDeepMerge({
  customizer: (current, next) => (Array.isArray(current) ? current.concat(next) : undefined),
});

const arrayPush: Step = ({ current, value }) => [...listOf(current), ...listOf(value)];
const arrayConcat: Step = ({ current, value }) => [...listOf(value), ...listOf(current)];

function mergeDeep({ current, value }: ExConfigLifecycle): unknown {
  // ex-config passes over null, a boolean and a number here.
  const values = listOf(value).filter(
    (one) => one !== null && typeof one !== 'boolean' && typeof one !== 'number',
  );
  return values.every(isPlain) ? deep(isPlain(current) ? current : {}, ...values) : value;
}

const automatic: Step = (context) =>
  isPlain(context.current)
    ? mergeDeep(context)
    : Array.isArray(context.current)
      ? arrayPush(context)
      : context.value;

export const PROCESSORS: Readonly<Record<Extract<Processor, string>, Step>> = {
  automatic,
  arrayPush,
  arrayConcat,
  mergeDeep,
};
