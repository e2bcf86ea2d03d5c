import { mapValues } from '@presetkit/merge-deep';
import type { Subschemas } from '@presetkit/schema';
import type { Values } from '../model/values';

/** A copy of a value with the defaults that its schema is going to fill in. */
export function withDefaults(value: unknown, schema: Subschemas, values: Values): unknown {
  const inner = (one: unknown, key: string | number): unknown =>
    typeof one === 'object' ? withDefaults(one, schema.child(key, one), values) : one;
  if (schema.nodes.length === 0 && schema.keys.length === 0) return values.copy(value);
  if (values.isList(value)) return value.map(inner);
  if (!values.isPlain(value)) return value;
  const missing = schema.keys.filter((key) => !Object.hasOwn(value, key) && key !== '__proto__');
  const defaults = missing.map((key) => [key, schema.child(key).default] as const);
  const all = { ...value, ...Object.fromEntries(defaults.filter(([, one]) => one !== undefined)) };
  return { ...all, ...mapValues(all, inner) };
}
