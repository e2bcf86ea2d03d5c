import { describeValue } from './describe';
import { didYouMean } from './did-you-mean';
import { PresetkitError } from './presetkit-error';

/** What an option must be: in words, and as a test. */
export type OptionCheck = readonly [expected: string, test: (value: unknown) => boolean];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isString = (value: unknown): boolean => typeof value === 'string';

/** The checks that many options share. */
export const is = {
  anything: ['anything', () => true],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['a string', isString],
  name: ['a non-empty string', (value) => isString(value) && value !== ''],
  strings: ['a string or a list of strings', (value) => [value].flat().every(isString)],
  function: ['a function', (value) => typeof value === 'function'],
  object: ['an object', isRecord],
  variables: [
    'an object of strings',
    (value) =>
      value === process.env ||
      (isRecord(value) && Object.values(value).every((one) => one === undefined || isString(one))),
  ],
  count: ['a positive number', (value) => typeof value === 'number' && value > 0],
} as const satisfies Record<string, OptionCheck>;

export function invalidOption(summary: string, hint?: string): PresetkitError {
  return new PresetkitError('INVALID_OPTIONS', summary, { hint });
}

/** Refuses a misspelt or mistyped option. `owner` names the function or option that takes them. */
export function checkOptions(
  owner: string,
  options: unknown,
  checks: Readonly<Record<string, OptionCheck>>,
): void {
  if (!isRecord(options)) {
    throw invalidOption(`${owner} takes an object of options, not ${describeValue(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    const check = Object.hasOwn(checks, name) ? checks[name] : undefined;
    if (!check) {
      const known = Object.keys(checks);
      const hint = didYouMean(name, known) ?? `The options are: ${known.join(', ')}.`;
      throw invalidOption(`${owner} has no option "${name}"`, hint);
    }
    if (value !== undefined && !check[1](value)) {
      const given = typeof value === 'number' ? value : describeValue(value);
      throw invalidOption(`The option "${name}" of ${owner} must be ${check[0]}, not ${given}`);
    }
  }
}
