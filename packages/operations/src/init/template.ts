import type { Sample } from './samples';

/** The files of a new preset package, by path. `presetkit` is what it lists as that dependency. */
export function presetFiles(
  name: string,
  sample: Sample,
  presetkit: string,
): Record<string, string> {
  const {
    main: [main, text],
    types,
    tests,
    usage: [language, code, more],
  } = sample;
  const published = { [main]: text, ...(types && { 'index.d.ts': types }) };
  const typed = types && { types: './index.d.ts' };
  const manifest = {
    name,
    version: '0.1.0',
    description: 'A shareable preset',
    keywords: ['preset', 'presetkit'],
    type: 'commonjs',
    main: `./${main}`,
    ...typed,
    exports: { '.': { ...typed, default: `./${main}` }, './package.json': './package.json' },
    files: Object.keys(published),
    scripts: { test: 'node --test', prepublishOnly: 'npm test' },
    devDependencies: { presetkit },
  };
  return {
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.gitignore': 'node_modules/\n',
    ...published,
    'test/preset.test.js': `const assert = require('node:assert/strict');
const { test } = require('node:test');
const { resolvePreset } = require('presetkit/testing');

const preset = require.resolve('..');

${tests}`,
    'README.md': `# ${name}

\`\`\`sh
npm install --save-dev ${name}
\`\`\`

\`\`\`${language}
${code}
\`\`\`
${more ? `\n${more}` : ''}`,
  };
}
