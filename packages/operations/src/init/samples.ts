import { shortId, type Settings } from '@presetkit/core/internal';
import type { Plain } from '@presetkit/merge-deep';

/** What a new preset holds, in a form that its tool takes. */
export interface Sample {
  /** The file that the package exports, and its text. */
  main: [file: string, text: string];
  /** The text of index.d.ts. */
  types?: string;
  /** The statements of its test, which have `assert`, `resolvePreset` and the path `preset`. */
  tests: string;
  /** How a config uses it: the language, the code, and any more text for the README. */
  usage: [language: string, code: string, more?: string];
}

const OBJECT = 'Record<string, unknown>';
const json = (value: unknown): string => JSON.stringify(value);
const declared = (type: string): string => `declare const preset: ${type};\n\nexport = preset;\n`;
const listed = (key: string, entry: string): string => `{ ${json(key)}: [${entry}] }`;

function givesTest(config: string): string {
  return `test('gives its config', async () => {
  assert.deepEqual((await resolvePreset(preset)).config, ${config});
});
`;
}

/** A function whose one option sets the tool's key of that name. `ids` are all that name it. */
function withOption(
  option: string,
  usage: (entry: string) => string,
  id: string,
  ids: string[],
): Sample {
  return {
    main: [
      'index.js',
      `/** @param {import('./index').Options} options */
function preset(options) {
  // Return your tool's keys here. The list of presets may name others.
  return { ${option}: options.${option} ?? false };
}

preset.optionsSchema = {
  properties: { ${option}: { type: 'boolean' } },
  additionalProperties: false,
};

module.exports = preset;
`,
    ],
    types: `declare namespace preset {
  interface Options {
    /** Default: false. */
    ${option}?: boolean;
  }
}

declare function preset(options: preset.Options): ${OBJECT};

export = preset;

// With this, defineConfig checks the options of an entry that has one of these ids.
declare module 'presetkit' {
  interface Presets {
${ids.map((one) => `    '${one}': preset.Options;`).join('\n')}
  }
}
`,
    tests: `test('sets ${option} only when asked', async () => {
  assert.deepEqual((await resolvePreset(preset)).config, { ${option}: false });
  assert.deepEqual((await resolvePreset(preset, { options: { ${option}: true } })).config, { ${option}: true });
});

test('refuses a misspelt option', async () => {
  await assert.rejects(resolvePreset(preset, { options: { ${option}x: true } }), /is not a known key/);
});
`,
    usage: [
      'json',
      usage(`[${json(id)}, { "${option}": true }]`),
      `| Option | Default |\n| --- | --- |\n| \`${option}\` | \`false\` |\n\nTo have the options checked in a TypeScript config, add \`import type {} from '${ids.at(-1)}';\` to it.\n`,
    ],
  };
}

/** A module that exports `code`, which gives `config`. */
function exporting(code: string, usage: Sample['usage'], type = OBJECT, config = code): Sample {
  const text = `// Your tool's keys go here.\nmodule.exports = ${code};\n`;
  return { main: ['index.js', text], types: declared(type), tests: givesTest(config), usage };
}

function inJson(file: string, config: Plain, usage: string): Sample {
  const text = `${JSON.stringify(config, null, 2)}\n`;
  return { main: [file, text], tests: givesTest(json(config)), usage: ['json', usage] };
}

/** Under a merger of functions. It changes nothing, whether it wraps or follows another. */
function wrapper(usage: string): Sample {
  return {
    main: [
      'index.js',
      '// It gets its options, and gives the function that is merged.\nmodule.exports = () => (inner) => inner;\n',
    ],
    types: declared('() => <T>(inner: T) => T'),
    tests: `test('passes on what it gets', async () => {
  const tool = { merger: require('presetkit').pipeMerge };
  assert.equal((await resolvePreset(preset, { tool })).config(1), 1);
});
`,
    usage: ['json', usage],
  };
}

/** A key that the tool takes with either `true` or `false`, if one is known. */
function switchOf({ shape, layerShape, keys, engineKeys }: Settings): string | undefined {
  const shapes = [shape, layerShape].filter(({ schema }) => schema);
  const isFree = (node: Plain): boolean =>
    node.type === 'boolean' && !['const', 'enum', 'not', 'writeOnly'].some((key) => key in node);
  const isSwitch = (key: string): boolean =>
    shapes.every((one) => one.at([key]).length > 0 && one.at([key]).every(isFree));
  return ['strict', ...(shapes[0]?.read().keys ?? [])].find(
    (key) => /^[a-z]\w*$/i.test(key) && !keys.has(key) && !engineKeys.has(key) && isSwitch(key),
  );
}

/** For a tool that is built on presetkit. `id` is how its configs name the package `name`. */
export function sampleForTool(
  settings: Settings,
  hasHooks: boolean,
  id: string,
  name: string,
): Sample {
  const { naming, allowCode, traits, call } = settings;
  const usage = (entry = json(id)): string => listed(naming.preset.keys[0] ?? 'presets', entry);
  if (!allowCode) return inJson('index.json', {}, usage());
  if (traits.takes === 'functions') return wrapper(usage());
  // Such a tool may call a function with anything, or refuse any key. webpack's and Karma's own schemas are closed.
  const isUnknown = call || hasHooks || (traits.pluginsAreData && !settings.shape.schema);
  const option = isUnknown ? undefined : switchOf(settings);
  const ids = new Set([shortId(name, naming.preset) ?? id, id]);
  ids.delete(name);
  return option
    ? withOption(option, usage, id, [...ids, name])
    : exporting('{}', ['json', usage()]);
}

interface DialectSample {
  /** What the names of such packages start with. */
  prefix: string;
  sample(name: string): Sample;
}

const extended = (name: string): Sample['usage'] => ['json', listed('extends', json(name))];
const bundler = (prefix: string): DialectSample => ({
  prefix,
  sample: (name) =>
    exporting("{ devtool: 'source-map' }", [
      'js',
      `module.exports = { extends: [require.resolve('${name}')] };`,
    ]),
});
const babel: DialectSample = {
  prefix: 'babel-preset',
  sample: (name) =>
    exporting(
      '() => ({ plugins: [] })',
      ['json', listed('presets', json(name))],
      `() => ${OBJECT}`,
      '{ plugins: [] }',
    ),
};
const RULES = "{ rules: { eqeqeq: 'error' } }";

/** The real tools load these packages themselves, each by its own rules. */
export const DIALECT_SAMPLES: Readonly<Record<string, DialectSample>> = {
  babel,
  'babel-expanded': babel,
  eslint: {
    prefix: 'eslint-config',
    sample: (name) =>
      exporting(
        `[${RULES}]`,
        ['js', `import preset from '${name}';\n\nexport default [...preset];`],
        `${OBJECT}[]`,
        RULES,
      ),
  },
  eslintrc: { prefix: 'eslint-config', sample: (name) => exporting(RULES, extended(name)) },
  karma: {
    prefix: 'karma-config',
    sample: (name) =>
      exporting('{ singleRun: true }', [
        'js',
        `module.exports = (config) => config.set(require('${name}'));`,
      ]),
  },
  rspack: bundler('rspack-config'),
  stylelint: {
    prefix: 'stylelint-config',
    sample: (name) => exporting("{ rules: { 'block-no-empty': true } }", extended(name)),
  },
  tsconfig: {
    prefix: 'tsconfig',
    sample: (name) =>
      inJson('tsconfig.json', { compilerOptions: { strict: true } }, extended(name)[1]),
  },
  webpack: bundler('webpack-config'),
};
