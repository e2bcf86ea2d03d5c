import { loadConfig, loadConfigSync } from '@presetkit/loader';
import { project } from '../../../test/support/project';

const optionsFor = (files, more = {}) => ({
  name: 't',
  cwd: project({ '.git': '', ...files }),
  user: false,
  processEnv: {},
  ...more,
});
const LIST = `module.exports = [
  { a: 1 },
  (_, { config }) => ({ b: config.a + 1 }),
  () => false,
  (_, { config }) => ({ c: config.b + 1 }),
];`;

test.each([
  ['a config', { 't.config.cjs': LIST }],
  ['a preset', { '.trc.yaml': 'presets: [./p.cjs]', 'p.cjs': LIST }],
])('a function in the list of %s sees the items before it', async (_, files) => {
  const options = optionsFor(files);
  const expected = { a: 1, b: 2, c: 3 };
  expect(loadConfigSync(options).config).toEqual(expected);
  expect((await loadConfig(options)).config).toEqual(expected);
});

test('a function in a list can switch off a preset of a weaker source, and is called once', () => {
  const files = {
    'p.json': '{ "p": 1 }',
    't.config.cjs': `let calls = 0;
      module.exports = [() => ({ presets: [['./p.json', false]], calls: ++calls })];`,
  };
  const defaults = { presets: ['./p.json'] };
  expect(loadConfigSync(optionsFor(files, { defaults })).config).toEqual({ calls: 1 });
});

test("a config can switch off a preset that a function in a weaker source's list names", () => {
  const files = { 'p.json': '{ "p": 1 }', '.trc.yaml': 'presets: [[./p.json, false]]' };
  const defaults = () => [() => ({ presets: ['./p.json'], d: 1 })];
  expect(loadConfigSync(optionsFor(files, { defaults })).config).toEqual({ d: 1 });
});
