import { isPlain } from '@presetkit/merge-deep';
import type { DotenvOptions, LoaderOptions } from './types';

/** The option `dotenv` in its long form. */
export function dotenvOptions({ dotenv }: LoaderOptions<unknown>): DotenvOptions {
  if (dotenv === true) return {};
  return isPlain(dotenv) ? dotenv : { files: (dotenv || []) as DotenvOptions['files'] };
}
