import { join } from 'node:path';
import { inNode, projectWithPresetkit } from '../support/node';
import { link, repository } from '../support/project';

const OURS = 'presetkit/compat/cosmiconfig';
const THEIRS = join(repository, 'bench/node_modules/cosmiconfig-9');

/** Runs `body` in a process whose stderr must stay empty, so a warning fails the test. */
const run = (files, body, library = OURS) =>
  inNode(
    projectWithPresetkit({ 'package.json': {}, ...files }),
    `const lib = require(${JSON.stringify(library)});
    const { cosmiconfig, cosmiconfigSync, defaultLoaders, defaultLoadersSync } = lib;
    const { relative } = require('node:path');
    const show = (value) => require('node:util').inspect(value, { depth: 9, breakLength: Infinity, compact: true });
    const failure = async (work) => { try { await work(); } catch (error) { return error; } };
    const lines = (result, path) => result.explain(path).steps.map(({ file, line }) => relative('.', file) + ':' + line);
    ${body}`,
  );

function both(files, body) {
  const ours = run(files, body);
  expect(ours).toEqual(run(files, body, THEIRS));
  return ours;
}

test('a number with a standard tag is read as in cosmiconfig 9, and has its line', () => {
  const files = {
    '.trc.yaml': 'a: !!float 1\nb: [!!float "-2", !!float 1.5, !!int 0b11, !!int -0x1F, !!int 7]',
  };
  expect(both(files, "return cosmiconfigSync('t').search().config;")).toEqual({
    a: 1,
    b: [-2, 1.5, 3, -31, 7],
  });
  expect(run(files, "return lines(cosmiconfigSync('t').search(), 'b');")).toEqual(['.trc.yaml:2']);
});

describe('as in cosmiconfig 9', () => {
  test('the exports, the places and the loaders have the same names and order', () => {
    const [names] = both(
      {},
      `return [
        Object.keys(lib).sort(), lib.getDefaultSearchPlaces('t'), lib.getDefaultSearchPlacesSync('t'),
        lib.globalConfigSearchPlaces, lib.globalConfigSearchPlacesSync,
        ...[defaultLoaders, defaultLoadersSync, cosmiconfig('t'), cosmiconfigSync('t')].map(Object.keys),
        Object.isFrozen(defaultLoaders),
      ];`,
    );
    expect(names).toHaveLength(8);
  });

  test('YAML has dates and the numbers of js-yaml, and the last of two JSON keys wins', () => {
    const scalars =
      '2020-01-02, 2020-1-2, 2020-1-2 3:04:05.5 +02:00, 0b11, -0x1F, 017, 1_000, -.5, 1e3, 12e3456, no';
    const files = {
      'a.yaml': `[${scalars}]`,
      'b.yaml': 'a: &x { b: 1 }\nc: { <<: *x }',
      'c.yaml': '---\n# Nothing\n',
      'd.json': '{ "a": 1, "a": 2 }',
      e: '{\n\t"a": [1,\n\t2]\n}',
    };
    const body = `return ${JSON.stringify(Object.keys(files))}.map((file) => show(cosmiconfigSync('t').load(file)?.config));`;
    expect(both(files, body)).toEqual([
      "[ 2020-01-02T00:00:00.000Z, '2020-1-2', 2020-01-02T01:04:05.500Z, 3, -31, 17, '1_000', '-.5', 1000, '12e3456', 'no' ]",
      '{ a: { b: 1 }, c: { b: 1 } }',
      'undefined',
      '{ a: 2 }',
      '{ a: [ 1, 2 ] }',
    ]);
  });

  test('a module gives its default export, or in a sync load what require gives', () => {
    const files = {
      'function.js': 'module.exports = function named() {};',
      'promise.js': 'module.exports = Promise.resolve({ a: 1 });',
      'compiled.js': 'exports.__esModule = true; exports.default = 1;',
      'esm/package.json': { type: 'module' },
      'esm/default.js': 'export default 1;',
      'esm/named.js': 'export const a = 1;',
      'typed.ts': 'enum A { b }\nexport default { a: A.b };',
      'named.ts': 'export const a = 1;',
    };
    const body = `const all = [];
      for (const file of ${JSON.stringify(Object.keys(files).filter((file) => /s$/.test(file)))}) {
        const results = [await cosmiconfig('t').load(file), cosmiconfigSync('t').load(file)];
        all.push(results.map(({ config, isEmpty }) => isEmpty ? 'empty' : config.then ? 'promise' : config.name ?? config));
      }
      return all;`;
    const compiled = { __esModule: true, default: 1 };
    expect(both(files, body)).toEqual([
      ['named', 'named'],
      [{ a: 1 }, 'promise'],
      [compiled, compiled],
      [1, compiled],
      ['empty', { a: 1 }],
      [{ a: 0 }, { a: 0 }],
      ['empty', 'empty'],
    ]);
  });

  test('a sync explorer runs a module at each read, and an async one once', () => {
    const counts =
      'module.exports = { runs: (globalThis[__filename] = (globalThis[__filename] ?? 0) + 1) };';
    const body = `const [a, b] = [cosmiconfigSync, cosmiconfig].map((make) => make('t', { cache: false }));
      return [a.load('a.js'), a.load('a.js'), await b.load('b.js'), await b.load('b.js')].map(({ config }) => config.runs);`;
    expect(both({ 'a.js': counts, 'b.js': counts }, body)).toEqual([1, 2, 1, 1]);
  });

  test('$import completes each file first, merges instances, and takes undefined for a value', () => {
    const files = {
      '.trc.js': `module.exports = { $import: ['a.js', 'b.json'], gone: undefined, made: { b: 2 }, constructor: 1 };`,
      'a.js': 'module.exports = { list: [1], gone: 1, made: new (class Made { a = 1 })() };',
      'b.json': { $import: 'c.json', list: [2] },
      'c.json': { list: false },
    };
    expect(both(files, `return show(cosmiconfigSync('t').search().config);`)).toBe(
      '{ list: [ 1, 2 ], gone: undefined, made: Made { a: 1, b: 2 } }',
    );
  });

  test("a config is the loader's own value, and may contain itself", () => {
    const files = {
      'plugin.js': 'exports.configs = { all: { plugins: [exports] } };',
      'a.js': "module.exports = { plugins: [require('./plugin')] };",
      'b.json': { $import: 'a.js', plugins: ['b'] },
      'c.own': 'text',
    };
    const body = `const own = { a: {} };
      own.a.self = own;
      const explorer = cosmiconfigSync('t', { loaders: { '.own': () => own } });
      const [plugin, other] = explorer.load('b.json').config.plugins;
      return [explorer.load('c.own').config === own, plugin.configs.all.plugins[0] === plugin, other];`;
    expect(both(files, body)).toEqual([true, true, 'b']);
  });

  test('a link keeps its own path, loader and folder', () => {
    const files = {
      '.trc.json': link('real/x.txt'),
      'real/x.txt': '{ "$import": "a.json" }',
      'real/a.json': { from: 'real' },
      'a.json': { from: 'link' },
    };
    const body = `const { config, filepath } = await cosmiconfig('t').search(); return [config, relative('.', filepath)];`;
    expect(both(files, body)).toEqual([{ from: 'link' }, '.trc.json']);
  });

  test("the errors of the file system and of a tool's functions come as they are", () => {
    const body = `const own = new RangeError('own');
      const raise = () => { throw own; };
      const missing = await failure(() => cosmiconfig('t').load('gone.json'));
      return [
        missing.code, relative('.', missing.path),
        (await failure(() => cosmiconfigSync('t').load('node_modules'))).code,
        (await failure(() => cosmiconfig('t', { transform: raise }).search())) === own,
        (await failure(() => cosmiconfig('t', { loaders: { noExt: raise } }).search())) === own,
        relative('.', own.filepath),
        relative('.', (await failure(() => cosmiconfigSync('t').load('a.json'))).filepath),
      ];`;
    expect(both({ '.trc': 'a: 1', 'a.json': '{ "a": 1, }' }, body)).toEqual([
      ...['ENOENT', 'gone.json', 'EISDIR', true, true, '.trc', 'a.json'],
    ]);
  });

  test('a search passes over a config that needs a missing file', () => {
    const files = {
      '.trc': '$import: gone.json',
      '.trc.js': "require('node:fs').readFileSync('gone');",
      't.config.js': { a: 1 },
    };
    expect(both(files, `return (await cosmiconfig('t').search()).config;`)).toEqual({ a: 1 });
  });

  test("the keys that steer presetkit's loader are data, and bring no warning", () => {
    const data = {
      extends: './gone',
      presets: ['gone'],
      plugins: ['gone'],
      $env: { test: { a: 1 } },
      $production: { a: 1 },
      $schema: 's',
      list: { $append: [1] },
      inner: { $import: 'a.json' },
    };
    const files = { '.trc.json': { $import: 'a.json', ...data }, 'a.json': { list: [0] } };
    expect(both(files, `return (await cosmiconfig('t').search()).config;`)).toEqual(data);
  });
});

describe('explain', () => {
  const files = {
    '.trc.yaml': '$import: [lib/a.json]\nport: 3\nhosts:\n  - c',
    'lib/a.json': { $import: 'b.ts', port: 2 },
    'lib/b.ts': "import { hosts } from './hosts';\nexport default {\n  port: 1,\n  hosts,\n};",
    'lib/hosts.ts': "export const hosts = [\n  'a',\n];",
  };

  test.each(['cosmiconfig', 'cosmiconfigSync'])('of %s follows $import and modules', (name) => {
    const body = `const result = await ${name}('t').search();
      return [
        Object.keys(result), lines(result, 'hosts.0'), lines(result, ['hosts', 1]), lines(result, 'port'),
        result.explain('port').steps.map(({ source, via, wrote }) => [...via, source, wrote].join(' ')),
      ];`;
    expect(run(files, body)).toEqual([
      ['config', 'filepath'],
      ['lib/hosts.ts:2'],
      ['.trc.yaml:4'],
      ['lib/b.ts:3', 'lib/a.json:3', '.trc.yaml:2'],
      ['.trc.yaml lib/a.json lib/b.ts 1', '.trc.yaml lib/a.json 2', '.trc.yaml 3'],
    ]);
  });

  test('outlives a transform, and tells what the files say', () => {
    const body = `const transform = (result) => {
        if (result) result.config.port = 9;
        return { filepath: '', config: {}, ...result };
      };
      const explorer = cosmiconfigSync('t', { transform });
      const [found, none] = [explorer.load('x.yaml'), explorer.search()];
      return [found.config.port, found.explain('port').value, lines(found, 'port'), lines(none, 'port')];`;
    expect(run({ 'x.yaml': 'port: 1' }, body)).toEqual([9, 1, ['x.yaml:1'], []]);
  });

  test("has lines under packageProp and for a default loader, but only the file for a tool's own parser", () => {
    const own = {
      'package.yaml': 'name: x\nt:\n  a: 1',
      'a.wrapped': '\na: 1',
      'a.own': '{ "a": 1 }',
      'twice.json': '{ "a": 1,\n"a": 2 }',
      'circle.js': 'const p = {};\np.p = p;\nmodule.exports = { p, a: 1 };',
    };
    const body = `const loaders = { '.wrapped': (...args) => defaultLoaders.noExt(...args), '.own': (_, text) => JSON.parse(text) };
      return ${JSON.stringify(Object.keys(own))}.flatMap((file) => lines(cosmiconfigSync('t', { loaders }).load(file), 'a'));`;
    expect(run(own, body)).toEqual([
      'package.yaml:3',
      'a.wrapped:2',
      'a.own:undefined',
      'twice.json:2',
      'circle.js:3',
    ]);
  });

  test("alone fails for a config that is past the engine's limits", () => {
    const body = `const result = cosmiconfigSync('t').search();
      return [result.config.a, (await failure(() => result.explain('a'))).code];`;
    const deep = `{ "a": 1, "b": ${'['.repeat(300)}${']'.repeat(300)} }`;
    expect(run({ '.trc.json': deep }, body)).toEqual([1, 'LIMIT_EXCEEDED']);
  });
});

test('an async explorer sees an edited module once its cache is cleared', () => {
  const body = `const explorer = cosmiconfig('t');
    const first = await explorer.search();
    fs.writeFileSync('t.config.mjs', 'export default 22;');
    const cached = await explorer.search();
    explorer.clearSearchCache();
    return [first, cached, await explorer.search()].map(({ config }) => config);`;
  expect(run({ 't.config.mjs': 'export default 1;' }, body)).toEqual([1, 1, 22]);
});

test.each([
  [
    { '.trc': '\n$import: [a.yml]', 'a.yml': '\n\n$import: .trc' },
    {},
    'CYCLE',
    'Circular import: .trc → a.yml → .trc',
    'a.yml:3',
  ],
  [
    { '.trc': '$import:\n  - a.yml\n  - 1' },
    {},
    'INVALID_CONFIG',
    '"$import" takes paths, not a number',
    '.trc:3',
  ],
  [
    { '.trc': '$import: a.yml', 'a.yml': '' },
    {},
    'INVALID_CONFIG',
    'a.yml has no config to import',
    '.trc:1',
  ],
  [
    { '.trc': '$import: a.txt', 'a.txt': 'a' },
    {},
    'LOAD_FAILED',
    'There is no loader for extension ".txt"',
    'a.txt:',
  ],
  [
    { '.trc.json': '{\n"a" 1 }' },
    {},
    'PARSE_FAILED',
    'Invalid JSON: colon expected',
    '.trc.json:2',
  ],
  [{ '.trc': 'a: [\n1,\n2]' }, {}, 'PARSE_FAILED', expect.stringContaining('indented'), '.trc:2'],
  [
    { '.config/config.yml': 'cosmiconfig:\n  loaders: {}' },
    {},
    'INVALID_CONFIG',
    '"loaders" in the meta config is not allowed, since only a tool can set it',
    '.config/config.yml:2',
  ],
  [
    { '.config/config.yml': 'cosmiconfig:\n  searchPlaces: a' },
    {},
    'INVALID_CONFIG',
    '"searchPlaces" in the meta config must be a list of paths',
    '.config/config.yml:2',
  ],
  [
    {},
    { searchPlaces: ['a.mjs'] },
    'INVALID_OPTIONS',
    'There is no loader for extension ".mjs"',
    ':',
  ],
  [
    {},
    { loaders: { noExt: 1 } },
    'INVALID_OPTIONS',
    'The loader for files without an extension must be a function, not a number',
    ':',
  ],
  [
    {},
    { stopDir: '.', searchStrategy: 'none' },
    'INVALID_OPTIONS',
    '"stopDir" needs the searchStrategy "global", not "none"',
    ':',
  ],
  [
    {},
    { searchStrategy: 'up' },
    'INVALID_OPTIONS',
    expect.stringContaining('"none", "project" or "global"'),
    ':',
  ],
])('%j with %j is refused, with the cause and the place', (files, options, ...expected) => {
  const body = `const { code, summary, file = '.', line = '' } = await failure(() => cosmiconfigSync('t', ${JSON.stringify(options)}).search());
    return [code, summary, relative('.', file) + ':' + line];`;
  expect(run(files, body)).toEqual(expected);
});
