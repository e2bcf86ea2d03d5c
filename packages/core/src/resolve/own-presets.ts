import { basename, dirname, join } from 'node:path';
import type { Disk } from '@presetkit/disk';
import { OWN_SCOPE } from './names';

// In the root package, the build of each workspace is one file in this folder. A user's bundle may have none.
const FOLDER = typeof __dirname === 'string' ? __dirname : undefined;

/** Whether a file is one of the ready presets inside presetkit itself. */
function isReadyPreset(file: string): boolean {
  return dirname(file) === FOLDER && /[/\\]preset-[\w-]+(\.\w+)?\.js$/.test(file);
}

/** The files of the ready presets that this copy of presetkit has inside it, by package name. `NAME.PART.js` is the subpath `NAME/PART`. */
export function ownPresets(disk: Disk): Map<string, string> {
  const files = FOLDER === undefined ? [] : disk.list(FOLDER).map((name) => join(FOLDER, name));
  return new Map(
    files
      .filter(isReadyPreset)
      .map((file) => [`${OWN_SCOPE}/${basename(file, '.js').replace('.', '/')}`, file]),
  );
}

export function ownPreset(name: string, disk: Disk): string | undefined {
  return name.startsWith(`${OWN_SCOPE}/preset-`) ? ownPresets(disk).get(name) : undefined;
}
