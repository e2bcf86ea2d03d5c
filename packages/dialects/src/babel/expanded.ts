import { resolve } from 'node:path';
import type { LifecycleContext } from '@presetkit/core';
import { defineTool } from '@presetkit/loader';
import { isFields, mapFields, type Fields } from '../values';
import { babel, type BabelConfig } from './babel';
import { readEntries, replaceByIdentity, type BabelEntry } from './entries';

/** The source that lists the config's presets for the walk, once all configs have had their say. */
const SOURCE = 'Babel presets';
const KEY = '$expand';
/** In an id, stands between a file and the name of its layer. */
const NAMED = '\0';

/** Two instances of a preset must have two names, since their plugins are told apart by those. */
function labelOf({ name, file, instance }: BabelEntry): string {
  return `${name ?? file}${instance ? `#${instance}` : ''}`;
}

/** A preset's patterns start from the folder of the config that lists it, and not from its own. */
function anchorPatterns({
  value,
  config,
  via,
  source,
  project,
}: LifecycleContext<Fields>): Fields | undefined {
  if (via[0] !== SOURCE) return undefined;
  const listed = (config.presets as BabelEntry[]).find(
    (entry) => labelOf(entry) === (via[1] ?? source),
  );
  const anchor = (pattern: unknown): unknown =>
    Array.isArray(pattern)
      ? pattern.map(anchor)
      : typeof pattern === 'string'
        ? resolve(listed?.dirname ?? project, pattern)
        : pattern;
  const anchored = (block: unknown): unknown =>
    isFields(block)
      ? mapFields(block, (inner, key) =>
          ['test', 'include', 'exclude', 'ignore', 'only'].includes(key) ? anchor(inner) : inner,
        )
      : block;
  return {
    ...(anchored(value) as Fields),
    overrides: Array.isArray(value.overrides) ? value.overrides.map(anchored) : value.overrides,
  };
}

function toWalk(presets: BabelEntry[]): unknown[] {
  return presets.flatMap((entry) => {
    const { file, value, options } = entry;
    if (options === false) return [];
    const id = file && [file, labelOf(entry)].join(NAMED);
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
        hooks.preprocess.tap({ name: 'babel-patterns', before: 'babel' }, anchorPatterns);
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
