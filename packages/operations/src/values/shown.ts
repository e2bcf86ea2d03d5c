import { withoutSecretsOf } from '@presetkit/core';
import type { Loaded } from '../tool/subject';
import { display } from './display';

/** Displays a part of a result. What is kept by reference is opened here, and may quote a secret. */
export function shown(result: Loaded, value: unknown, isExact = false): unknown {
  return withoutSecretsOf(result, display(value, isExact));
}
