import { basename, isAbsolute, join } from 'node:path';
import type { LifecycleContext, Surroundings } from '@presetkit/core';
import { defineTool } from '@presetkit/loader';
import { createDeepMerge } from '@presetkit/merge-deep';
import { fieldsOf, isFields, mapFields, stringsOf, withSlashes, type Fields } from './values';

export interface StylelintConfig extends Fields {
  /** Each as `[primary, secondary?]`, or `null` if it is off. */
  rules?: Record<string, unknown[] | null>;
  /** Files, or inline plugins. They are not loaded. */
  plugins?: unknown[];
}

/** Stylelint imports what a config names. What the config cannot see itself, it may find from the working folder. */
function findImported(id: string, { find, cwd }: Surroundings): string | undefined {
  return find(id, undefined, 'import') ?? find(id, cwd, 'import');
}

function fileOf(id: string, context: Surroundings): string {
  const file = findImported(id, context);
  if (!file) throw new Error(`Cannot find "${id}". Is it installed?`);
  return file;
}

function matchesGlob(path: string, glob: string): boolean {
  return (require('picomatch') as typeof import('picomatch'))(glob, { dot: true })(
    withSlashes(path),
  );
}

function absoluteGlob(glob: string, folder: string): string {
  const [, not = '', rest = ''] = /^(!?)(.*)$/s.exec(glob) ?? [];
  return not + withSlashes(isAbsolute(rest) ? rest : join(folder, rest));
}

/** A setting as `[primary, secondary]`. Stylelint asks the rule whether a list is its primary option. */
function settingOf(setting: unknown, rule: string): unknown[] | null {
  if (!Array.isArray(setting)) return setting == null ? null : [setting];
  const [primary, secondary] = setting as unknown[];
  if (setting.length > 0 && primary == null) return null;
  const isPair = setting.length === 2 && isFields(secondary);
  const isListRule =
    /-list$|^order\/(order|properties-order)$/.test(rule) &&
    (!isFields(primary) || rule.startsWith('order/'));
  if (!isListRule) return setting.length > 1 && !isPair ? [setting] : setting;
  return (setting.length === 1 && Array.isArray(primary)) || (isPair && !isFields(primary))
    ? setting
    : [setting];
}

const modules = {
  process(context: LifecycleContext<unknown[]>): unknown[] {
    const { current = [], value } = context;
    const added = [value ?? []]
      .flat()
      .map((one) => (typeof one === 'string' ? fileOf(one, context) : one));
    return [...new Set([...current, ...added])];
  },
};

const DATA = ['.json', '.jsonc', '.json5', '.yaml', '.yml', '.toml', '.ini'];
const CODE = ['.js', '.ts', '.cjs', '.mjs', '.cts', '.mts'];

/** Stylelint's configs: `loadConfig({ ...stylelint, cwd, filename })`. */
export const stylelint = defineTool<StylelintConfig>({
  name: 'stylelint',
  // Named, since Stylelint does not read `.config/stylelint.json` as a loader would.
  searchPlaces: [
    'package.json',
    ...['.stylelintrc', '.config/stylelintrc'].flatMap((name) =>
      ['', ...DATA, ...CODE].map((ending) => name + ending),
    ),
    ...[...CODE, ...DATA].map((ending) => `stylelint.config${ending}`),
  ],
  searchFrom: 'filename',
  stopAt: (folder, { home }) => folder === home,
  skipEmpty: true,
  formats: { '': 'yaml' },
  user: false,
  variables: false,
  presets: { key: 'extends', prefix: [], orgPrefix: [], dedupe: false },
  plugins: false,
  merger: createDeepMerge({
    rules: { '*': 'replace', customSyntax: 'reference', 'plugins.*': 'reference' },
  }),
  blocks: {
    overrides: {
      omit: ['files'],
      presetsFirst: true,
      when({ files }, { filename, project }) {
        if (files === undefined) throw new Error('it has no "files"');
        // The project's own path is no glob, whatever characters it has.
        const folder = withSlashes(project)
          .replace(/[()[\]{}*?!+@|]/g, '[$&]')
          .replaceAll('[!]', '!');
        const matches = (file: string, glob: string): boolean =>
          matchesGlob(file, absoluteGlob(glob, folder)) ||
          (!glob.startsWith('!') && matchesGlob(basename(file), glob));
        return !!filename && stringsOf(files, 'files').some((glob) => matches(filename, glob));
      },
    },
  },
  keys: {
    rules: {
      process: ({ current, value, key }) => ({
        ...(current as Fields),
        ...mapFields(fieldsOf(value, key), settingOf),
      }),
    },
    plugins: modules,
    processors: modules,
    ignoreFiles: {
      process: ({ value, key, dirname }) =>
        stringsOf(value, key).map((glob) => absoluteGlob(glob, dirname)),
    },
    customSyntax: {
      process: (context) =>
        typeof context.value === 'string' && /^\.\.?\//.test(context.value)
          ? fileOf(context.value, context)
          : undefined,
    },
  },
  use: [
    {
      name: 'stylelint',
      apply: ({ hooks }) =>
        hooks.resolve.tap('stylelint', (context) => {
          const { id, find } = context;
          const [file, usual] = [findImported(id, context), find(id)];
          if (!file || file === usual) return undefined;
          // A package's other build keeps the package's name.
          return usual ? { file, source: id } : file;
        }),
    },
  ],
});
