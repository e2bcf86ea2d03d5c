import { dirname, join } from 'node:path';
import type { Disk } from './disk';
import { OWN_SCOPE } from './names';

// In the root package, the build of each workspace is one file in this folder. A user's bundle may have none.
const FOLDER = typeof __dirname === 'string' ? __dirname : undefined;
const START = `${OWN_SCOPE}/preset-`;

/** Whether a file is a part of presetkit itself. */
export function isOwnFile(file: string): boolean {
  return dirname(file) === FOLDER && /[/\\]preset-[\w-]+\.js$/.test(file);
}

/** The names of the ready presets that this copy of presetkit has inside it. */
export function ownPresets(disk: Disk): Map<string, string> {
  const files =
    FOLDER === undefined
      ? []
      : disk.list(FOLDER).map((name) => [name, join(FOLDER, name)] as const);
  return new Map(
    files
      .filter(([, file]) => isOwnFile(file))
      .map(([name, file]) => [`${OWN_SCOPE}/${name.slice(0, -3)}`, file]),
  );
}

export function ownPreset(name: string, disk: Disk): string | undefined {
  return name.startsWith(START) ? ownPresets(disk).get(name) : undefined;
}
