import {
  cosmiconfig,
  cosmiconfigSync,
  defaultLoaders,
  defaultLoadersSync,
  type CosmiconfigResult,
  type Options,
} from 'presetkit/compat/cosmiconfig';
import type * as Theirs from '../../bench/node_modules/cosmiconfig-9';

declare const theirOptions: Partial<Theirs.Options>;
declare const theirSyncOptions: Partial<Theirs.OptionsSync>;

// What was written for cosmiconfig's types fits these, and the reverse.
export const explorer: Theirs.PublicExplorer = cosmiconfig('t', theirOptions);
export const syncExplorer: Theirs.PublicExplorerSync = cosmiconfigSync('t', theirSyncOptions);
export const loaders: [typeof Theirs.defaultLoaders, typeof Theirs.defaultLoadersSync] = [
  defaultLoaders,
  defaultLoadersSync,
];
export const made: CosmiconfigResult = { config: {}, filepath: '' };
export const options: Partial<Options> = { transform: () => Promise.resolve(made) };

const result = cosmiconfigSync('t').search();
export const line: number | undefined = result?.explain('port').steps[0]?.line;
// @ts-expect-error A sync explorer waits for no transform.
cosmiconfigSync('t', { transform: () => Promise.resolve(made) });
