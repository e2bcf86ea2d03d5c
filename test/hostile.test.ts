import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { inNode, projectWithPresetkit } from './support/node';

const SMALL_HEAP = { flags: ['--max-old-space-size=256'] };
const MANY = 1_000_000;
const nested = (open, close, middle = '1') => open.repeat(MANY) + middle + close.repeat(MANY);
const bomb = (item) =>
  [
    'l0: &l0 { a: 1 }',
    ...Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} ${item(`*l${n}`)}`),
  ].join('\n');

function refusalIn(cwd, options = '') {
  return inNode(
    cwd,
    `return kit.loadConfig({ name: 't', user: false, dotenv: true, ${options} }).then(() => 'loaded', (error) => [error.code, error.summary, error.file ?? error.via?.[0]]);`,
    SMALL_HEAP,
  );
}

test.each([
  ['a large file', 'fileBytes', '.trc.json', () => `"${'x'.repeat(2 ** 24)}"`],
  ['a large module', 'fileBytes', '.trc.js', () => `//${'x'.repeat(2 ** 24)}`],
  ['deep JSON', 'valueDepth', '.trc.json', () => nested('{"a":', '}')],
  ['deep JSON with a comment', 'valueDepth', '.trc.json', () => `//\n{"a":${nested('[', ']')}}`],
  ['deep JSON5', 'valueDepth', '.trc.json5', () => nested('{a:', '}')],
  ['deep YAML in brackets', 'valueDepth', '.trc.yml', () => `a: ${nested('[', ']')}`],
  ['deep YAML lists', 'valueDepth', '.trc.yml', () => `a:\n${nested('- ', '')}`],
  ['deep TOML lists', 'valueDepth', '.trc.toml', () => `a = ${nested('[', ']')}`],
  ['a long TOML key', 'valueDepth', '.trc.toml', () => `${nested('a.', '', 'a')} = 1`],
  ['a long INI section', 'valueDepth', '.trc.ini', () => `[${nested('a.', '', 'a')}]\na = 1`],
  [
    'a deep value in code',
    'valueDepth',
    '.trc.js',
    () => 'for (let n = 0; n < 1e5; n++) module.exports = { a: module.exports };',
  ],
  [
    'a getter without end',
    'valueDepth',
    '.trc.js',
    () => 'const more = () => ({ get a() { return more(); } }); module.exports = more();',
  ],
  [
    'a value that doubles',
    'objects',
    '.trc.js',
    () => 'for (let n = 0; n < 60; n++) module.exports = { a: module.exports, b: module.exports };',
  ],
  [
    'a long list that is shared',
    'objects',
    '.trc.yml',
    () => `a: &a [${'1,'.repeat(9999)}]\nb: [${'*a,'.repeat(4999)}]`,
  ],
  [
    'JSON with too many objects',
    'objects',
    '.trc.json',
    () => `{"a":[${'{},'.repeat(2 * MANY)}{}]}`,
  ],
  ['JSON with too many values', 'objects', '.trc.json', () => `{"a":[${'1,'.repeat(7 * MANY)}1]}`],
  ['deep YAML lists with tabs', 'valueDepth', '.trc.yml', () => nested('-\t', '')],
  ['a list of holes', 'objects', '.trc.js', () => 'exports.a = new Array(4e9);'],
  [
    'a YAML alias bomb',
    'yamlAliases',
    '.trc.yml',
    () => bomb((alias) => `[${Array(9).fill(alias)}]`),
  ],
  [
    'a YAML merge bomb',
    'yamlAliases',
    '.trc.yml',
    () => bomb((alias) => `{ a: { <<: ${alias} }, b: { <<: ${alias} } }`),
  ],
  [
    'a chain of YAML merges',
    'yamlAliases',
    '.trc.yml',
    () =>
      [
        'l0: &l0 {}',
        ...Array.from({ length: 8000 }, (_, n) => `l${n + 1}: &l${n + 1} { <<: *l${n}, k${n}: 1 }`),
      ].join('\n'),
  ],
  [
    'presets without end',
    'presetDepth',
    '.trc.js',
    () => "module.exports = ({ n = 0 }) => ({ presets: [['./.trc.js', { n: n + 1 }]] });",
  ],
  [
    'async presets without end',
    'presetDepth',
    '.trc.js',
    () => 'const more = () => async () => ({ presets: [more()] }); module.exports = more();',
  ],
  [
    'presets that multiply',
    'layers',
    '.trc.js',
    () =>
      'const more = (n) => () => ({ [n]: [n], presets: n < 50 ? [more(n + 1), more(n + 1)] : [] }); module.exports = more(0);',
  ],
])('%s is refused by %s, in a small heap', (_, limit, name, text) => {
  const cwd = projectWithPresetkit({ '.git': '', [name]: text() });
  expect(refusalIn(cwd)).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining(`(limits.${limit})`),
    join(cwd, name),
  ]);
});

test.each([
  ['a long list', () => `a: [${'1,'.repeat(400_000)}]`],
  ['a long string', () => `a: "${'x'.repeat(8 * MANY)}"`],
])('YAML with %s that the heap cannot hold is refused', (_, text) => {
  expect(refusalIn(projectWithPresetkit({ '.git': '', '.trc.yml': text() })).slice(0, 2)).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('memory'),
  ]);
});

const many = (count, piece) => Array.from({ length: count }, (_, n) => piece(n)).join('');

function explainedIn(name, text, path) {
  const body = `return kit
    .loadConfig({ name: 't', user: false, dotenv: true, defaults: { e: [] } })
    .then((result) => result.explain('${path}').steps.map(({ source, line }) => [source, line ?? 'no line']), ({ code }) => code);`;
  return inNode(projectWithPresetkit({ '.git': '', [name]: text }), body, SMALL_HEAP);
}

test.each([
  ['.trc.toml', 'empty tables', () => `l=[${'{},'.repeat(MANY)}{}]`],
  ['.trc.toml', 'dotted keys', () => many(MANY / 2, (n) => `k${n}.a.a.a=1\n`)],
  [
    '.trc.json',
    'objects with unlike keys',
    () => `{"l":[${many(MANY / 2, (n) => `{"k${n}":1},`)}1]}`,
  ],
  ['.trc.toml', 'escapes', () => `l="${'x\\n'.repeat(5 * MANY)}"`],
  ['.trc.json5', 'one string', () => `{l:"${'x'.repeat(15 * MANY)}"}`],
  ['.trc.yml', 'nested items', () => `l:\n${'- - - - a: 1\n'.repeat(MANY / 8)}`],
  ['.trc.ini', 'sections', () => many(MANY, (n) => `[k${n}]\na=1\n`)],
  ['.env', 'a list of objects', () => `T_E=[${'{},'.repeat(5 * MANY)}{}]`],
  ['.trc.js', 'objects', () => `exports.l = [${'{},'.repeat(5 * MANY)}]`],
  ['.trc.ts', 'objects', () => `export default { l: [${'{},'.repeat(5 * MANY)}] }`],
])('%s with %s that the heap cannot hold is refused', (name, _, text) => {
  expect(explainedIn(name, text(), 'l')).toBe('LIMIT_EXCEEDED');
});

test.each([
  ['.trc.json', 'no line', () => `{"l":[${'1,'.repeat(2 * MANY)}1]}`, 'l[1]'],
  ['.trc.js', 'no line', () => `exports.l = [${'1,'.repeat(MANY)}]`, 'l[1]'],
  ['.trc.ini', 8 * MANY + 1, () => `${'\r\n'.repeat(8 * MANY)}l = 1`, 'l'],
  ['.trc.ini', 1, () => `l = ${'x'.repeat(15 * MANY)}`, 'l'],
])('a large %s loads in a small heap, and explain gives %s', (name, line, text, path) => {
  expect(explainedIn(name, text(), path)).toEqual([[name, line]]);
});

test('a module that the heap cannot hold is refused where a config imports it', () => {
  const cwd = projectWithPresetkit({
    '.git': '',
    '.trc.mjs': "export { default } from './large.mjs'",
    'large.mjs': `export default { l: [${'{},'.repeat(5 * MANY)}] }`,
  });
  expect(refusalIn(cwd)).toEqual([
    'LIMIT_EXCEEDED',
    'The file is too large to be read in the memory of this process',
    join(cwd, 'large.mjs'),
  ]);
});

test('a pipe that takes the place of a module after the search is refused', () => {
  const body = `const loader = kit.createLoader({ name: 't' });
    loader.search();
    require('child_process').execSync('rm .trc.js; mkfifo .trc.js');
    return loader.load().catch(({ summary }) => summary);`;
  expect(inNode(projectWithPresetkit({ '.git': '', '.trc.js': { a: 1 } }), body)).toContain(
    'a pipe',
  );
});

test('a deep value in a variable is refused', () => {
  const cwd = projectWithPresetkit({ '.git': '', '.env': `T_A=${nested('[', ']')}` });
  expect(refusalIn(cwd, 'defaults: { a: [] }')).toEqual([
    expect.stringMatching(/LIMIT_EXCEEDED|INVALID_CONFIG/),
    expect.any(String),
    join(cwd, '.env'),
  ]);
});

describe.each([
  ['a pipe', (file) => execFileSync('mkfifo', [file])],
  ['an endless device', (file) => execFileSync('ln', ['-s', '/dev/zero', file])],
])('%s', (_, make) => {
  test.each(['.trc', '.trc.js', '.trc.ts', '.env'])(
    'as %s is refused, and not waited for',
    (name) => {
      const cwd = projectWithPresetkit({ '.git': '' });
      make(join(cwd, name));
      expect(refusalIn(cwd).slice(0, 2)).toEqual([
        'LOAD_FAILED',
        'This is not a regular file, but a pipe or a device',
      ]);
    },
  );

  test.each(['package.json', 'tsconfig.json'])('as %s is passed over', (name) => {
    const cwd = projectWithPresetkit({
      '.git': '',
      'app/.trc.ts': "import { a } from 'a'; export default { a };",
      'node_modules/a/index.js': 'exports.a = 1',
      'node_modules/a/package.json': {},
    });

    make(join(cwd, 'app', name));
    expect(refusalIn(cwd, "cwd: 'app'")).toBe('loaded');
  });
});

test.each([
  ['a preset', 'defaults: { presets: [() => never] }', 'LOAD_FAILED'],
  ['a source', "sources: [{ name: 's', priority: 1, load: () => never }]", 'LOAD_FAILED'],
  [
    'a hook',
    "use: [{ name: 'h', apply: ({ hooks }) => hooks.postProcess.tapPromise('h', () => never) }]",
    'HOOK_FAILED',
  ],
])('%s that never settles is an error for each load that waits for it', (_, options, code) => {
  const body = `const never = new Promise(() => {});
    const load = () => kit.loadConfig({ name: 't', ${options} }).catch((error) => [error.code, /never settles/.test(error.message)]);
    return [...(await Promise.all([load(), load()])), process.listenerCount('beforeExit')];`;
  expect(inNode(projectWithPresetkit({ '.git': '' }), body)).toEqual([
    [code, true],
    [code, true],
    0,
  ]);
});

test('no format, directive, variable, flag or set changes a prototype', () => {
  const routes = [
    ['__proto__'],
    ['constructor', 'prototype'],
    ['o', '__proto__'],
    ['o', 'constructor', 'prototype'],
    ['l', '__proto__'],
    ['toString'],
  ];
  const cwd = projectWithPresetkit({ '.git': '' });
  const { tried, changed, odd } = inNode(
    cwd,
    `const prototypes = [Object, Object.prototype, Array.prototype, Function.prototype, String.prototype, Object.prototype.toString];
    const state = () => JSON.stringify(prototypes.map((one) => Reflect.ownKeys(one).map(String)));
    const before = state();
    const outcome = { tried: 0, changed: [], odd: [] };
    const isOdd = (value) => typeof value === 'object' && value !== null && (value.hit !== undefined && !Object.hasOwn(value, 'hit') || Object.values(value).some(isOdd));
    async function attempt(what, work) {
      outcome.tried++;
      try {
        if (isOdd(await work())) outcome.odd.push(what);
      } catch (error) {
        if (!(error instanceof kit.PresetkitError) || error.code === 'INTERNAL') outcome.odd.push(what + ' ' + error);
      }
      if (state() !== before) outcome.changed.push(what);
    }
    const base = { name: 't', user: false, processEnv: {}, defaults: { o: { a: 1 }, l: [{ a: 1 }] } };
    const load = (more) => kit.loadConfig({ ...base, ...more }).then((result) => [result.config, result.masked(), result.explain('o').value]);
    let count = 0;
    const inFile = (extension, text, more) => attempt(text, () => (fs.writeFileSync(++count + extension, text), load({ file: count + extension, ...more })));

    for (const keys of ${JSON.stringify(routes)}) {
      const json = keys.reduceRight((inner, key) => '{"' + key + '":' + inner + '}', '{"hit":1}');
      const path = [...keys, 'hit'].join('.');
      for (const merger of [kit.deepMerge, kit.rootMerge, kit.webpackMerge, kit.karmaMerge, kit.createDeepMerge({ customizer() {} }), Object.assign]) {
        for (const extension of ['.json', '.json5', '.yaml']) await inFile(extension, json, { merger });
        if (merger !== Object.assign) await attempt('merge ' + json, () => merger({ o: {}, l: [] }, JSON.parse(json)));
      }
      await inFile('.json', '// c\\n' + json);
      await inFile('.yaml', 'a: &a ' + json + '\\n<<: *a');
      await inFile('.js', 'module.exports = JSON.parse(' + JSON.stringify(json) + ')');
      for (const text of [path + ' = 1', '[' + keys.join('.') + ']\\nhit = 1', '[[' + keys.join('.') + ']]\\nhit = 1']) for (const extension of ['.toml', '.ini']) await inFile(extension, text);
      for (const wrap of ['"o":{"$replace":X}', '"l":{"$append":[X]}', '"l":{"$prepend":[X]}', '"l":{"$remove":[X]}', '"l":{"$patch":{"match":{"a":1},"set":X}}', '"l":{"$patch":{"match":{"a":1},"before":[X]}}', '"$env":{"e":X}', '"$overrides":[{"files":"*","o":X}]', '"presetOptions":X', '"presets":[["./options.js",X]]', '"plugins":[["./options.js",X]]']) {
        fs.writeFileSync('options.js', 'module.exports = (options) => options');
        await inFile('.json', '{' + wrap.replace('X', () => json) + '}', { env: 'e', filename: 'a' });
      }
      await inFile('.json', json.replace('{"hit":1}', '{"hit":{"$delete":true},"valueOf":{"$delete":true}}'));
      const name = 'T_' + [...keys, 'hit'].join('__');
      for (const processEnv of [{ [name]: '1' }, { [name.toUpperCase()]: '1' }, { T_O: json }, { T_L: '[' + json + ']' }]) await attempt(JSON.stringify(processEnv), () => load({ processEnv }));
      await attempt('names ' + path, () => load({ variables: { names: { X: path } }, processEnv: { X: '1' } }));
      await attempt('.env ' + path, () => (fs.writeFileSync('.env', name + '=1\\n__proto__=1\\nT_O=' + json), load({ dotenv: true })));
      for (const flags of [{ [path]: '1' }, JSON.parse(json), { o: json }]) await attempt('flags ' + path, () => load({ flags }));
      await attempt('--set ' + path, () => require('presetkit/cli').runCli(['print', '--name', 't', '--set', path + '=1'], { stdout: { write() {} }, stderr: { write() {} } }));
      for (const steps of [[[path, 1]], [['o', JSON.parse(json)]], [['o', {}], ['o.' + path, 1]]]) {
        await attempt('set ' + path, async () => {
          const file = ++count + '.json';
          fs.writeFileSync(file, '{}');
          const store = require('presetkit/live').createStore({ ...base, file });
          await store.reload();
          for (const [at, value] of steps) await store.set(at, value);
          await store.save();
          return store.getAll();
        });
      }
    }
    return outcome;`,
  );
  expect({ tried, changed, odd }).toEqual({ tried: 342, changed: [], odd: [] });
});

test('TOML with more dates than the heap can hold is refused', () => {
  const cwd = projectWithPresetkit({ '.trc.toml': `l=[${'2025-01-01,'.repeat(1_500_000)}]` });
  expect(refusalIn(cwd)).toEqual([
    'LIMIT_EXCEEDED',
    expect.stringContaining('memory'),
    join(cwd, '.trc.toml'),
  ]);
});
