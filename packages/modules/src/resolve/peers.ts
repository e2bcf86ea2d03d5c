import { createRequire } from 'node:module';
import { sep } from 'node:path';
import { PresetkitError } from '@presetkit/errors';
import { splitName } from './specifiers';

function fileOf(name: string, folder: string): string | undefined {
  try {
    return createRequire(folder + sep).resolve(name);
  } catch {
    return undefined;
  }
}

/** The files of optional packages. Each is looked for from these folders, and then from the working folder. */
export function findPeers<Name extends string>(
  names: readonly Name[],
  ...from: string[]
): Record<Name, string> {
  const folders = [...from, process.cwd()];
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
