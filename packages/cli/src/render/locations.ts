import { displayFile } from '@presetkit/errors';
import type { Location } from '@presetkit/loader';
import { oneLine } from './terminal';
import type { View } from './view';

export function renderLocations(locations: Location[], { paint, cwd }: View): string {
  return locations
    .map(({ file, kind, found }) => {
      const line = `${kind.padEnd(8)}${oneLine(displayFile(file, cwd))}`;
      return found ? paint('green', `${line}   (found)`) : paint('dim', line);
    })
    .join('\n');
}
