import { ownValue } from '@presetkit/merge-deep';
import { remember } from '@presetkit/task';
import type { JsonSchema, OtherSchemas } from './types';

const URI = 'presetkit:/key';
const NO_OTHERS: OtherSchemas = {};

type Holder = [schema: JsonSchema, others: OtherSchemas];

/** A compiled schema is found again by its identity. */
const holders = new WeakMap<OtherSchemas, WeakMap<JsonSchema, Map<string, Holder>>>();

/** The schema of an object that has `schema` at `key`. That stays a document of its own, for the sake of its references. */
export function holderOf(key: string, schema: JsonSchema, others = NO_OTHERS): Holder {
  const bySchema = remember(holders, others, () => new WeakMap<JsonSchema, Map<string, Holder>>());
  const byKey = remember(bySchema, schema, () => new Map<string, Holder>());
  return remember(byKey, key, (): Holder => {
    const [uri = URI] = Object.entries(others).find(([, one]) => one === schema) ?? [];
    const property = { $ref: uri, default: ownValue(schema, 'default') };
    return [{ properties: { [key]: property } }, { ...others, [uri]: schema }];
  });
}
