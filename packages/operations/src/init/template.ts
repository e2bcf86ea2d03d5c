/** The files of a new preset package, by path. `id` is how a config names it. */
export function presetFiles(name: string, id: string, presetkit: string): Record<string, string> {
  const manifest = {
    name,
    version: '0.1.0',
    description: 'A shareable preset',
    keywords: ['preset', 'presetkit'],
    type: 'commonjs',
    main: './index.js',
    types: './index.d.ts',
    exports: {
      '.': { types: './index.d.ts', default: './index.js' },
      './package.json': './package.json',
    },
    files: ['index.js', 'index.d.ts'],
    scripts: { test: 'node --test', prepublishOnly: 'npm test' },
    devDependencies: { presetkit: `^${presetkit}` },
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.gitignore': 'node_modules/\n',
    'index.js': `/** @param {import('./index').Options} options */
function preset({ strict = false }) {
  // Return your tool's keys here. "presets" may list other presets.
  return { strict };
}

preset.optionsSchema = {
  properties: { strict: { type: 'boolean' } },
  additionalProperties: false,
};

module.exports = preset;
`,
    'index.d.ts': `declare namespace preset {
  interface Options {
    /** Default: false. */
    strict?: boolean;
  }
}

declare function preset(options: preset.Options): Record<string, unknown>;

export = preset;
`,
    'test/preset.test.js': `const assert = require('node:assert/strict');
const { test } = require('node:test');
const { resolvePreset } = require('presetkit/testing');

const preset = require.resolve('..');

test('is strict only when asked', async () => {
  assert.deepEqual((await resolvePreset(preset)).config, { strict: false });
  assert.deepEqual((await resolvePreset(preset, { options: { strict: true } })).config, { strict: true });
});

test('refuses a misspelt option', async () => {
  await assert.rejects(resolvePreset(preset, { options: { strcit: true } }), /Did you mean "strict"/);
});
`,
    'README.md': `# ${name}

\`\`\`sh
npm install --save-dev ${name}
\`\`\`

\`\`\`json
{ "presets": [["${id}", { "strict": true }]] }
\`\`\`

| Option | Default |
| --- | --- |
| \`strict\` | \`false\` |
`,
  };
}
