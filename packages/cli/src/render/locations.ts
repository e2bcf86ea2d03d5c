import { displayFile, formatPath } from '@presetkit/errors';
import type { Location } from '@presetkit/loader';
import { oneLine } from './terminal';
import type { View } from './view';

export function renderLocations(locations: Location[], { paint, cwd }: View): string {
  return locations
    .map(({ file, kind, found, key }) => {
      const part = key ? `, key ${formatPath(key)}` : '';
      const line = `${kind.padEnd(8)}${oneLine(displayFile(file, cwd) + part)}`;
      return found ? paint('green', `${line}   (found)`) : paint('dim', line);
    })
    .join('\n');
}
