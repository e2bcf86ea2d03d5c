import { remember } from '@presetkit/task';

/** How each thing looked when Node was first asked about it. */
const firstSeen = new Map<string, string>();

/** Node remembers links and package.json files for good, so it can answer only for those that have not changed. */
export function isAsFirstSeen(key: string, state: string): boolean {
  return remember(firstSeen, key, () => state) === state;
}
