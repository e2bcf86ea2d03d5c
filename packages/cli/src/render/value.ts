import { stringify } from '@presetkit/formats';
import { safe } from './terminal';

export const VALUE_FORMATS = ['json', 'yaml', 'toml'] as const;

export function json(value: unknown): string {
  return safe(JSON.stringify(value, null, 2));
}

/** TOML has no null, and its text must be a table. */
function forToml(value: unknown): unknown {
  const marked = JSON.parse(
    JSON.stringify(value, (_, inner: unknown) => (inner === null ? '[null]' : inner)),
  ) as unknown;
  return typeof marked === 'object' && !Array.isArray(marked) ? marked : { value: marked };
}

export function renderValue(value: unknown, format: (typeof VALUE_FORMATS)[number]): string {
  return format === 'json'
    ? json(value)
    : safe(stringify(format === 'toml' ? forToml(value) : value, format)).replace(/\n$/, '');
}
