import { fingerprint, isPlain, type Plain } from '@presetkit/merge-deep';
import { DEFAULTS } from './lists';

// Every other key counts as a condition, so that one which webpack adds can never fuse two rules.
const EFFECTS = [
  'use',
  'loader',
  'options',
  'parser',
  'generator',
  'resolve',
  'sideEffects',
  'extractSourceMap',
  'rules',
  'oneOf',
];
/** No conditions, but two rules that differ in them are for different modules. */
const KINDS = ['enforce', 'type', 'layer'];

export function conditionsOf(rule: Plain): string[] {
  return Object.keys(rule).filter(
    (key) => rule[key] !== undefined && !EFFECTS.includes(key) && !KINDS.includes(key),
  );
}

/** Equal for rules that are to be merged. A rule without conditions has none. */
export function ruleIdentity(rule: unknown): string | undefined {
  if (!isPlain(rule)) return rule === DEFAULTS ? DEFAULTS : undefined;
  const conditions = conditionsOf(rule);
  return conditions.length > 0
    ? fingerprint(Object.fromEntries([...conditions, ...KINDS].map((key) => [key, rule[key]])))
    : undefined;
}

// For the rules of a draft, which are asked about again for every layer.
const known = new WeakMap<object, { identity: string | undefined; test: string }>();

export function keysOf(rule: unknown): { identity: string | undefined; test?: string } {
  if (!isPlain(rule)) return { identity: ruleIdentity(rule) };
  const keys = known.get(rule) ?? { identity: ruleIdentity(rule), test: fingerprint(rule.test) };
  known.set(rule, keys);
  return keys;
}

export function indexesBy(
  rules: unknown[],
  key: 'identity' | 'test',
): Map<string | undefined, number[]> {
  const indexes = new Map<string | undefined, number[]>();
  for (const [index, rule] of rules.entries()) {
    const value = keysOf(rule)[key];
    if (value !== undefined && !indexes.get(value)?.push(index)) indexes.set(value, [index]);
  }
  return indexes;
}

/** To be called before a rule of a draft is changed. */
export function forgetRule(rule: Plain): void {
  known.delete(rule);
}
