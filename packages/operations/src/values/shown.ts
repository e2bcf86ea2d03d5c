import { redactorOf } from '@presetkit/core/internal';
import type { LoadResult } from '@presetkit/loader';
import { display } from './display';

export type Loaded = LoadResult<unknown>;

/** Displays a part of a result. What is kept by reference is opened here, and may quote a secret. */
export function shown(result: Loaded, value: unknown, isExact = false): unknown {
  const displayed = display(value, isExact);
  return redactorOf(result)?.maskQuotes(displayed) ?? displayed;
}
