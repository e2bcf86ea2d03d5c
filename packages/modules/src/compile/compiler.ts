// A tool that is bundled may have left the compiler out.
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { conflictError } from '@presetkit/formats';
import type * as Tracing from '@presetkit/trace';
import { stripsTypes } from '../host/runtime';

/** The version in package.json. */
const PINNED = '2.7.0';

/** The version of jiti, if one that can compile is there. Beside a bundle there may be another package's jiti 1. */
export function compilerVersion(): string | undefined {
  try {
    const { version } = require('jiti/package.json') as { version: string };
    return parseInt(version) >= 2 ? version : undefined;
  } catch {
    return undefined;
  }
}

/** How a file would do without the compiler. */
function wayAround(extension: string): string {
  if (extension.endsWith('x')) return 'write the file without JSX';
  if (!extension.endsWith('ts')) return 'use CommonJS for this file, and import no TypeScript';
  return stripsTypes
    ? 'keep to the TypeScript that Node runs: no enum, and no require or __dirname in an ES module'
    : 'use the latest Node 22 or a later one, which runs most TypeScript, or write the file in JavaScript';
}

/** Why a file cannot be loaded without the compiler. Files with a mistake come to it too, so the mistake is named. */
export function withoutCompiler(
  text: string,
  file: string,
  extension: string,
  refusal: unknown,
): PresetkitError {
  const { findSyntaxError } = require('@presetkit/trace') as typeof Tracing;
  const { reason, ...place } = findSyntaxError(text, `module${extension}`) ?? {};
  if (reason)
    return (
      conflictError(text, file) ??
      new PresetkitError('PARSE_FAILED', `Syntax error: ${reason}`, { file, ...place })
    );
  const summary =
    'This file cannot be run as it is, and the tool comes without the compiler, jiti 2';
  const install = `install jiti@${PINNED} beside the tool`;
  if (!refusal) {
    const hint = `Either ${install}, or ${wayAround(extension)}.`;
    return new PresetkitError('LOAD_FAILED', summary, { file, hint });
  }
  const [said] = describeThrown(refusal).split('\n');
  return new PresetkitError('LOAD_FAILED', summary, {
    file,
    notes: [`Node says: ${said}`],
    hint: `Correct what Node names. If the file is right as it is, ${install}.`,
    cause: refusal,
  });
}
