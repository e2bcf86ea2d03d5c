import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolvePreset, resolvePresetSync } from '@presetkit/testing';
import { failure, installed, project } from '../../../test/support/project';

const folder = project({
  ...installed('t-preset-base', { l: ['base'] }),
  'index.js': "module.exports = ({ n }) => ({ use: ['base'], n, $env: { ci: { l: ['ci'] } } });",
});
const file = join(folder, 'index.js');

test.each([file, pathToFileURL(file)])(
  "a preset at %s is resolved by its tool's rules, under a user's config",
  async (preset) => {
    const tool = { name: 't', presets: { key: 'use' }, dotenv: true };
    const { config } = await resolvePreset(preset, {
      tool,
      options: { n: 1 },
      env: 'ci',
      config: { use: [{ l: ['other'] }], l: ['own'] },
    });
    expect(config).toEqual({ n: 1, l: ['base', 'ci', 'other', 'own'] });
  },
);

test.each([[{ a: 1 }], [() => ({ a: 1 })], [[{ a: 0 }, { a: 1 }]]])(
  'a preset may be the value %p',
  (preset) => {
    expect(resolvePresetSync(preset).config).toEqual({ a: 1 });
  },
);

test('a warning fails the test', () => {
  expect(failure(() => resolvePresetSync({ presets: [['x', false]] })).message).toContain(
    '["x", false] matches no preset',
  );
});

test('a $remove of what only a user has is left in the warnings, and a suspect key fails', () => {
  const { warnings } = resolvePresetSync({ list: { $remove: ['x'] } });
  expect(warnings.map(({ code }) => code)).toEqual(['UNMATCHED_ITEM']);
  expect(() => resolvePresetSync({ list: { $apend: ['x'] } })).toThrow('Did you mean "$append"?');
});
