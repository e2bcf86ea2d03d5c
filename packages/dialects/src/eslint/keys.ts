import type { LifecycleContext } from '@presetkit/core';
import { opaque } from '@presetkit/merge-deep';
import { fieldsOf, isFields, mapFields, type Fields } from '../values';

const SEVERITIES: unknown[] = ['off', 'warn', 'error', 0, 1, 2];

/** A severity alone keeps the options that the rule had. */
export function mergeRules({ current = {}, value, key }: LifecycleContext<Fields>): Fields {
  const rules = mapFields(fieldsOf(value, key), (setting, name) => {
    const [severity, ...options] = [setting].flat();
    const inherited = Object.hasOwn(current, name) ? (current[name] as unknown[]) : [];
    return [severity, ...(options.length > 0 ? options : inherited.slice(1))];
  });
  return { ...current, ...rules };
}

export function checkSeverities({ value, key }: LifecycleContext): void {
  for (const [name, setting] of Object.entries(fieldsOf(value, key)))
    if (!SEVERITIES.includes([setting].flat()[0]))
      throw new Error(`the rule "${name}" must start with "off", "warn", "error", 0, 1 or 2`);
}

const hasMethod = (value: Fields): boolean =>
  Object.values(value).some((field) => typeof field === 'function');

/** A plugin, a parser or a processor is a whole library, so the commands print its name alone. */
function labelled<T>(kind: string, value: T): T {
  const { meta, ...own } = { meta: undefined, ...Object(value) } as Fields;
  const { name, version } = isFields(meta) ? meta : own;
  const id = [name, version].filter((part) => typeof part === 'string').join('@');
  return opaque(value, id ? `${kind}: ${id}` : kind);
}

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function mergeDeep(current: unknown, next: unknown): unknown {
  if (!isObject(current) || !isObject(next) || current === next)
    return next === undefined ? current : next;
  const inherited = (key: string): unknown =>
    Object.hasOwn(current, key) ? current[key] : undefined;
  return { ...current, ...mapFields(next, (value, key) => mergeDeep(inherited(key), value)) };
}

export function mergeSettings({ current, value, key }: LifecycleContext): unknown {
  return mergeDeep(current, fieldsOf(value, key));
}

/** Like `settings`, but an object with a method, such as a parser, is taken whole. */
export function mergeLanguageOptions(context: LifecycleContext<Fields>): Fields {
  const { current = {}, value } = context;
  return mapFields(mergeSettings(context) as Fields, (merged, key) => {
    const whole = isObject(merged) && hasMethod(merged) ? (value[key] ?? current[key]) : merged;
    return key === 'parser' ? labelled('Parser', whole) : whole;
  });
}

export function mergePlugins({ current = {}, value, key }: LifecycleContext<Fields>): Fields {
  if (Array.isArray(value))
    throw new Error('in a flat config, "plugins" is an object of plugins by name, and not a list');
  const added = mapFields(fieldsOf(value, key), (plugin, name) => {
    if (!isObject(plugin)) throw new Error(`the plugin "${name}" must be an object`);
    if (Object.hasOwn(current, name) && current[name] !== plugin)
      throw new Error(`another plugin already has the name "${name}"`);
    return labelled('Plugin', plugin);
  });
  return { ...current, ...added };
}

export function takeProcessor({ value }: LifecycleContext): unknown {
  return labelled('Processor', value);
}
