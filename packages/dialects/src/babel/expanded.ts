import type { LifecycleContext } from '@presetkit/core';
import { defineTool } from '@presetkit/loader';
import type { Fields } from '../values';
import { babel, type BabelConfig } from './babel';
import { readEntries, replaceByIdentity, type BabelEntry } from './entries';

/** The source that lists the config's presets for the walk, once all configs have had their say. */
const SOURCE = 'Babel presets';
const KEY = '$expand';
/** In an id, stands between a file and the name of its layer. */
const NAMED = '\0';

function toWalk(presets: BabelEntry[]): unknown[] {
  return presets.flatMap(({ name, file, value, options, instance }) => {
    if (options === false) return [];
    // Two instances of a preset must have two names, since their plugins are told apart by those.
    const id = file && [file, `${name ?? file}${instance ? `#${instance}` : ''}`].join(NAMED);
    return id || typeof value === 'function' ? [[id ?? value, options]] : [value];
  });
}

/** Of a preset, only its plugins and its own presets count here. */
function preprocess(context: LifecycleContext<Fields>): Fields | undefined {
  if (context.via[0] !== SOURCE) return undefined;
  const { plugins, presets, env, overrides } = context.value;
  return { plugins, env, overrides, [KEY]: toWalk(readEntries(presets, 'preset', context)) };
}

/**
 * Babel runs a preset's plugins after those of whatever listed it, and the last preset first. So they
 * go right behind the plugins of the presets above, and before all that were walked earlier.
 */
function addPlugins(context: LifecycleContext & { key: string }): BabelEntry[] | undefined {
  if (context.key !== 'plugins' || context.via[0] !== SOURCE) return undefined;
  // A block is named after its preset, with the block's key in brackets.
  const via = [...context.via.slice(1), context.source].filter(
    (source) => !/ \(.*\)$/.test(source),
  );
  const current = (context.current ?? []) as BabelEntry[];
  const isAbove = ({ via: other = [] }: BabelEntry): boolean =>
    other.every((source, depth) => source === via[depth]);
  const end = current.findLastIndex(isAbove) + 1;
  const start =
    current.slice(0, end).findLastIndex((entry) => (entry.via?.length ?? 0) < via.length) + 1;
  const added = readEntries(context.value, 'plugin', context).map((entry) => ({ ...entry, via }));
  return [
    ...current.slice(0, start),
    ...replaceByIdentity(current.slice(start, end), added),
    ...current.slice(end),
  ];
}

/** Like `babel`, but it also runs the presets: `plugins` is all that Babel would run, in its order. */
export const babelExpanded = defineTool<BabelConfig>({
  ...babel,
  presets: { ...babel.presets, key: ['extends', KEY] },
  sources: [
    {
      name: SOURCE,
      priority: 100,
      load: ({ config }) => ({ [KEY]: toWalk((config.presets ?? []) as BabelEntry[]) }),
    },
  ],
  use: [
    ...(babel.use ?? []),
    {
      name: 'babel-expanded',
      apply({ hooks }) {
        hooks.resolve.tap('babel-expanded', ({ id }) => {
          const [file = '', source] = id.split(NAMED);
          return source === undefined ? undefined : { file, source };
        });
        hooks.preprocess.tap('babel-expanded', preprocess);
        hooks.process.tap('babel-expanded', addPlugins);
        hooks.postProcess.tap('babel-expanded', ({ value }) => ({
          ...value,
          plugins: (value.plugins as BabelEntry[]).filter(({ options }) => options !== false),
        }));
      },
    },
  ],
});
