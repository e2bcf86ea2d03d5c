import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';
import { installed, repository } from './support/project';

const PRESET = installed('t-preset-web', { port: 80, hosts: ['a'] });
const WITH_PRESET = { ...PRESET, 't.config.js': { presets: ['web'], hosts: ['b'] } };
const LOADED = `Object.keys(require.cache).flatMap((file) => /packages.(?:engine\\.|libraries.)([\\w-]+)\\.js$/.exec(file)?.[1] ?? []).sort()`;

describe.each([
  ['with the cache', {}],
  ['without it', { PRESETKIT_DISABLE_CACHE: '1' }],
])('%s, a load reads only the parts of the engine that it uses', (_, env) => {
  test.each([
    ['CommonJS', WITH_PRESET, '{}', '', []],
    ['an ES module', { 't.config.mjs': 'export default {};' }, '{}', '', []],
    ['JSON', { '.trc.json': { a: 1 } }, '{}', '', ['formats']],
    ['YAML', { '.trc.yaml': 'a: 1' }, '{}', '', ['formats', 'yaml']],
    ['a flag', WITH_PRESET, '{ flags: { port: 1 } }', '', ['schema', 'variables']],
    [
      'a directive',
      { ...PRESET, 't.config.js': { presets: ['web'], hosts: { $append: ['b'] } } },
      '{}',
      '',
      ['directives'],
    ],
    [
      'explain',
      WITH_PRESET,
      '{}',
      "result.explain('port');",
      ['babel-parser', 'directives', 'explain', 'formats'],
    ],
  ])('%s', (_, files, options, then, parts) => {
    const body = `const result = await kit.loadConfig({ name: 't', ...${options} }); ${then} return ${LOADED};`;
    expect(inNode(projectWithPresetkit({ '.git': '', ...files }), body, { env })).toEqual(parts);
  });
});

const PARTS = readdirSync(join(repository, 'dist/packages')).flatMap(
  (name) => /^engine\.(\w+)\.js$/.exec(name)?.[1] ?? [],
);

// Two parts that need each other while they are being loaded would work in one order only.
test.each(PARTS)('the part %s can be the first to be loaded', (part) => {
  const body = `const built = require('path').join(require.resolve('presetkit'), '../packages/');
    const load = require(built + 'engine.${part}.js');
    return typeof load(require(built + 'boot.js').moduleOf);`;
  expect(inNode(projectWithPresetkit(), body)).toBe('function');
});

test('a key that the host has added to Object.prototype is not taken for a part', () => {
  const cwd = projectWithPresetkit({ '.git': '', '.trc.json': { a: 1 } });
  const body =
    "Object.prototype.options = {}; return kit.loadConfigSync({ name: 't' }).explain('a').value;";
  expect(inNode(cwd, body)).toBe(1);
});

test('a stack trace has the names of the functions, also from cached bytecode', () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    't.config.js':
      'Error.stackTraceLimit = 50; module.exports = () => ({ stack: new Error().stack });',
  });
  const body = "return kit.loadConfigSync({ name: 't' }).config.stack;";
  const env = { XDG_CACHE_HOME: join(cwd, 'cache') };
  for (const stack of [inNode(cwd, body, { env }), inNode(cwd, body, { env })])
    expect(stack).toMatch(/at runUserCode .*at ExportLoader\.call .*at addSources .*at runSync /s);
});
