import { createRequire } from 'node:module';
import { sep } from 'node:path';
import { PresetkitError } from '@presetkit/errors';
import type { PresetContext } from '../options/types';
import { splitName } from '../resolve/names';
import { originOf } from '../run/surroundings';

function fileOf(name: string, folder: string): string | undefined {
  try {
    return createRequire(folder + sep).resolve(name);
  } catch {
    return undefined;
  }
}

/**
 * The files of optional packages. Each is looked for from `own`, the folder of the code that needs
 * it, then from whoever listed the preset, up to the project: under pnpm only they may see it.
 */
export function findPeers<Name extends string>(
  names: readonly Name[],
  own: string,
  context?: PresetContext,
): Record<Name, string> {
  const folders = [own];
  for (let origin = context && originOf(context); origin; origin = origin.parent)
    folders.push(origin.dirname);
  folders.push(process.cwd());
  const files = names.map((name) => [
    name,
    folders.reduce<string | undefined>((found, folder) => found ?? fileOf(name, folder), undefined),
  ]);
  const missing = [
    ...new Set(files.flatMap(([name = '', file]) => (file ? [] : splitName(name)[0]))),
  ];
  if (missing.length === 0) return Object.fromEntries(files) as Record<Name, string>;
  throw new PresetkitError(
    'LOAD_FAILED',
    `${missing.join(', ')} ${missing.length > 1 ? 'are' : 'is'} not installed`,
    {
      hint: `Run: npm install --save-dev ${missing.join(' ')}`,
    },
  );
}
