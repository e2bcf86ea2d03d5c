import {
  checkOptions,
  describeValue,
  invalidOption,
  is,
  type OptionCheck,
} from '@presetkit/errors';
import { PROCESSORS } from './processors';
import type { ExConfigOptions } from './types';

const key: OptionCheck = ['a key or false', (value) => value === false || is.name[1](value)];
const steps = {
  preprocessor: is.function,
  validator: is.function,
  processor: [
    `a function or one of ${Object.keys(PROCESSORS).join(', ')}`,
    (value) => is.function[1](value) || Object.hasOwn(PROCESSORS, String(value)),
  ],
} satisfies Record<string, OptionCheck>;

export function checkCall(config: unknown, options: ExConfigOptions): void {
  if (!is.object[1](config) && !is.function[1](config))
    throw invalidOption(
      `A config is required: an object or a function, not ${describeValue(config)}`,
    );
  checkOptions('exConfig', options, {
    ...steps,
    baseDirectory: is.name,
    api: is.anything,
    presets: key,
    plugins: key,
    postProcessor: is.function,
    overrides: is.object,
  });
  for (const [name, override] of Object.entries(options.overrides ?? {})) {
    checkOptions(`"overrides.${name}"`, override, { ...steps, resolve: is.object });
    checkOptions(`"overrides.${name}.resolve"`, override.resolve ?? {}, {
      prefix: is.strings,
      org: is.string,
      orgPrefix: is.strings,
      strict: is.boolean,
    });
  }
}
