import type { Key } from '@presetkit/errors';
import { computeOf, mapValues } from '@presetkit/merge-deep';
import type { Host, Inputs } from './types';

/** The place of a late value while a config is being settled. */
export class Slot {
  /** Its `value` may have further slots, where a function gave deferred values. */
  outcome?: Inputs & { value: unknown };

  constructor(
    readonly path: Key[],
    /** A string with references, or what `defer` gave. */
    readonly written: unknown,
    /** How many deferred values gave it, one the next. */
    readonly depth: number,
  ) {}
}

/** A copy of the value at `path`, with a slot for each late value. Those are added to `slots`. */
export function withSlots(
  value: unknown,
  path: Key[],
  slots: Slot[],
  host: Pick<Host, 'isData' | 'references'>,
  depth = 0,
): unknown {
  const isReference = host.references && typeof value === 'string' && value.includes('${');
  if (isReference || computeOf(value)) return slots[slots.push(new Slot(path, value, depth)) - 1];
  if (!host.isData(value)) return value;
  const child = (inner: unknown, key: Key): unknown =>
    withSlots(inner, [...path, key], slots, host, depth);
  return Array.isArray(value) ? value.map(child) : { ...value, ...mapValues(value, child) };
}
