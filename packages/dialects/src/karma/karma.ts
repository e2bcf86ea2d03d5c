import { defineTool } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import type { Fields } from '../values';
import { referencesUnder } from '../webpack/merge';
import { Recorder } from './recorder';

/** What the config function has set, as it is written, and without Karma's defaults. */
export interface KarmaConfig extends Fields {
  files?: (string | Fields)[];
  /** Names, or the very objects that the config gave. */
  plugins?: unknown[];
}

/** The layers that came from a function. Karma takes no others. */
const recorded = new WeakSet<object>();

function call(fn: (config: Fields) => unknown): unknown {
  const recorder = new Recorder();
  const finish = (): Fields[] => recorder.finish().map((layer) => (recorded.add(layer), layer));
  const returned = fn(recorder.config) as Partial<PromiseLike<unknown>> | undefined;
  return typeof returned?.then === 'function' ? returned.then(finish) : finish();
}

/** Karma's configs: `loadConfig({ ...karma, cwd })`. Each `config.set` is a layer. */
export const karma = defineTool<KarmaConfig>({
  name: 'karma',
  searchPlaces: ['', '.config/'].flatMap((folder) =>
    ['js', 'coffee', 'ts'].map((ending) => `${folder}karma.conf.${ending}`),
  ),
  stopAt: () => true,
  user: false,
  variables: false,
  presets: false,
  plugins: false,
  call,
  merger: createDeepMerge({
    arrays: 'replace',
    rules: { 'plugins.*': 'reference', ...referencesUnder('webpack.') },
  }),
  items: {
    single: true,
    when(_, { items, index }) {
      if (recorded.has(items[index] as object)) return true;
      throw new Error('Karma takes a function. Export (config) => config.set({ ... }).');
    },
  },
});
