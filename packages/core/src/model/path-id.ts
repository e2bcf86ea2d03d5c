import type { Key } from '@presetkit/errors';

/** A path as a key of a map. It is the same whether an index is a number or a string. */
export const pathId = (path: readonly Key[]): string => JSON.stringify(path.map(String));
