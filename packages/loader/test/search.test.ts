import { chmodSync, chownSync } from 'node:fs';
import { join, relative } from 'node:path';
import { createLoader, loadConfig } from '@presetkit/loader';
import { failure, installed, link, project } from '../../../test/support/project';
import { codes, load, repo, sourcesOf } from './support';

const TEXTS = {
  json: '{"a": 1}',
  jsonc: '{"a": 1, /* c */}',
  json5: '{a: 1}',
  yaml: 'a: 1',
  yml: 'a: 1',
  toml: 'a = 1',
  ini: 'a = 1',
  js: 'module.exports = { a: 1 };',
  cjs: 'module.exports = { a: 1 };',
  mjs: 'export default { a: 1 };',
  ts: 'export default { a: 1 as number };',
  cts: 'export = { a: 1 };',
  mts: 'export default { a: 1 };',
  JSON: '{"a": 1}',
  Yaml: 'a: 1',
  own: '1',
};

describe('places', () => {
  test.each([
    ...Object.entries(TEXTS).flatMap(([extension, text]) =>
      ['.trc', '.config/trc', 't.config'].map((stem) => [`${stem}.${extension}`, text]),
    ),
    ...['// c\n{"a": 1}', '; c\na = 1', '# c\na: 1'].flatMap((text) => [
      ['.trc', text],
      ['.config/trc', text],
    ]),
    ['package.json', '\uFEFF{"//": "x", "//": "y", "t": {"a": 1}}'],
  ])('%s is found from a folder below: %j', (name, text) => {
    const root = repo({ [name]: text, 'src/deep/x': '' });
    const formats = { own: (own) => ({ a: Number(own) }) };
    const { config, file, warnings } = load({
      cwd: join(root, 'src/deep'),
      defaults: { a: 0 },
      formats,
    });
    expect({ config, file, warnings }).toEqual({
      config: { a: 1 },
      file: join(root, name),
      warnings: [],
    });
  });

  test('a broken rc file is not tried in another format', () => {
    const cwd = repo({ '.trc': '{\n  a:1\n}' });
    expect(failure(() => load({ cwd }))).toMatchObject({
      code: 'PARSE_FAILED',
      file: join(cwd, '.trc'),
      line: 2,
    });
  });

  test.each([
    ['@acme/t', '.trc'],
    ['t.js', '.t.jsrc'],
  ])('the tool %s reads %s', (name, file) => {
    expect(load({ name, cwd: repo({ [file]: 'a: 1' }) }).config).toEqual({ a: 1 });
  });

  test('the key of package.json has lines and presets, and one without it is passed by', () => {
    const root = repo({
      'package.json': { name: 'x', t: { presets: ['a'], n: 2 } },
      'sub/package.json': { name: 'sub' },
      ...installed('t-preset-a', { n: 1, m: 1 }),
    });
    const { config, explain } = load({ cwd: join(root, 'sub') });
    expect(config).toEqual({ n: 2, m: 1 });
    expect(explain('n').steps[1]).toMatchObject({ source: 'package.json', line: 7, column: 5 });
  });

  test.each([
    ['config.t', { a: 1 }],
    [['x.y'], { a: 2 }],
    ['x.y', { a: 2 }],
    [false, {}],
  ])('packageKey %j', (packageKey, config) => {
    const cwd = repo({ 'package.json': { t: { a: 0 }, config: { t: { a: 1 } }, 'x.y': { a: 2 } } });
    expect(load({ cwd, packageKey }).config).toEqual(config);
  });

  test('searchPlaces replaces the places, in its own order', () => {
    const cwd = repo({ '.trc': 'a: 1', 'conf/t.yml': 'a: 2', 'package.json': '{ broken' });
    expect(load({ cwd, searchPlaces: ['no.json', 'conf/t.yml', 'package.json'] }).config).toEqual({
      a: 2,
    });
    expect(failure(() => load({ cwd }))).toMatchObject({
      code: 'PARSE_FAILED',
      file: join(cwd, 'package.json'),
    });
  });

  test('a second config is a warning that names both, unless the first uses it', () => {
    const cwd = repo({ '.trc': 'a: 1', 't.config.js': 'throw 1' });
    expect(load({ cwd }).warnings).toMatchObject([
      {
        code: 'MULTIPLE_CONFIGS',
        message: expect.stringContaining('.trc is used, and t.config.js is ignored'),
      },
    ]);
    expect(
      codes(load({ cwd: repo({ '.trc': 'extends: ./t.config.js', 't.config.js': {} }) })),
    ).toEqual([]);
  });

  test.each([{ '.config': 'a file' }, { '.trc/x': '' }])('case 25: %j hides nothing', (odd) => {
    const result = load({ cwd: repo({ ...odd, 't.config.json': { a: 1 } }) });
    expect([result.config, result.warnings]).toEqual([{ a: 1 }, []]);
  });

  test('a dangling or circular link is passed over, with a warning', () => {
    const root = repo({
      't.config.json': { a: 1 },
      'x/.trc': link('gone'),
      'x/.trc.json': link('x/.trc.json'),
      'x/.config': link('gone'),
    });
    const result = load({ cwd: join(root, 'x') });
    expect([result.config, codes(result)]).toEqual([
      { a: 1 },
      ['UNUSABLE_CONFIG', 'UNUSABLE_CONFIG'],
    ]);
  });

  test('a code config is refused, and not passed over, where code is not allowed', () => {
    const cwd = repo({ 't.config.js': 'throw 1' });
    expect(failure(() => load({ cwd, allowCode: false })).code).toBe('CODE_NOT_ALLOWED');
  });

  test('paths start from the folder that has .config', () => {
    const root = repo({ '.config/trc.yml': 'a: <rootDir>/x\nb: ./x', 'sub/x': '' });
    const { config } = load({
      cwd: join(root, 'sub'),
      paths: ['*'],
      defaults: { c: './x' },
      flags: { d: './x' },
    });
    expect(Object.values(config).map((path) => relative(root, path))).toEqual([
      'x',
      'x',
      '.config/x',
      'sub/x',
    ]);
  });
});

describe('the climb', () => {
  test.each([
    { '.git/HEAD': '' },
    { '.git': 'gitdir: elsewhere' },
    { '.hg/x': '' },
    { 'pnpm-workspace.yaml': '' },
    { 'package.json': { workspaces: ['packages/*'] } },
    { 'package.json': { workspaces: { packages: [] } } },
  ])('case 26: ends at the root that has %j', (mark) => {
    const files = {
      '.trc': 'from: outer',
      'r/packages/x/package.json': { workspaces: { nohoist: [] } },
      ...Object.fromEntries(Object.entries(mark).map(([name, content]) => [`r/${name}`, content])),
    };
    const from = (more) =>
      load({ cwd: join(project({ ...files, ...more }), 'r/packages/x') }).config.from;
    expect([from({ 'r/.trc': 'from: root' }), from({})]).toEqual(['root', undefined]);
  });

  test('ends at the home folder outside a repository', () => {
    const root = project({ '.trc': 'a: 1', 'a/.trc': 'a: 2', 'a/x/y': '', 'b/x/y': '' });
    const from = (home) =>
      load({ cwd: join(root, home, 'x'), processEnv: { HOME: join(root, home) } }).config;
    expect([from('a'), from('b')]).toEqual([{ a: 2 }, {}]);
  });

  test('stopAt takes the place of the root, if the search starts below it', () => {
    const root = repo({ '.trc': 'a: 1', 'sub/.git': '', 'sub/x/y': '', 'other/x': '' });
    const from = (cwd, stopAt) => load({ cwd: join(root, cwd), stopAt }).config.a;
    expect([from('sub/x', root), from('other', '.'), from('sub/x', '/elsewhere')]).toEqual([
      1,
      undefined,
      undefined,
    ]);
  });

  test('follows the real folders of a linked cwd, and starts from one that does not exist', () => {
    const root = repo({ '.trc': 'a: 1', 'x/y': '' });
    const linked = join(project({ link: link(join(root, 'x')) }), 'link');
    expect([load({ cwd: linked }).config, load({ cwd: join(root, 'no/such') }).config]).toEqual([
      { a: 1 },
      { a: 1 },
    ]);
  });

  // Only root can give a file away.
  (process.getuid?.() === 0 ? test : test.skip)(
    "another user's config in a folder like /tmp is not run",
    () => {
      const root = repo({ 't.config.js': 'throw 1', 'mine/x': '' });
      chmodSync(root, 0o1777);
      chownSync(join(root, 't.config.js'), 4321, 4321);
      const result = load({ cwd: join(root, 'mine') });
      expect([result.file, codes(result)]).toEqual([null, ['UNUSABLE_CONFIG']]);
    },
  );
});

describe('without a config', () => {
  test('the result has the defaults, and no file', async () => {
    const result = await loadConfig({ name: 't', cwd: repo(), user: false, defaults: { a: 1 } });
    expect(result).toMatchObject({
      config: { a: 1 },
      file: null,
      files: [],
      layers: [{ source: 'defaults' }],
    });
  });

  test('required says where it looked, and points at a near miss', () => {
    const cwd = repo({ 't.confg.js': '' });
    const { code, message } = failure(() => load({ cwd, required: true }));
    expect(code).toBe('CONFIG_NOT_FOUND');
    expect(message.split('\n')).toEqual([
      'Cannot find a config for t',
      `  searched ${cwd}`,
      '  for  the key "t" of package.json',
      '  for  .trc, .trc.{json,jsonc,json5,yaml,yml,toml,ini,js,ts,cjs,mjs,cts,mts}',
      '  for  .config/trc, .config/trc.{json,jsonc,json5,yaml,yml,toml,ini,js,ts,cjs,mjs,cts,mts}',
      '  for  t.config.{js,ts,cjs,mjs,cts,mts,json,jsonc,json5,yaml,yml,toml,ini}',
      '  for  .config/t.{js,ts,cjs,mjs,cts,mts,json,jsonc,json5,yaml,yml,toml,ini}',
      '  for  .config/t.config.{js,ts,cjs,mjs,cts,mts,json,jsonc,json5,yaml,yml,toml,ini}',
      'If t.confg.js is meant to be the config, give it one of these names.',
    ]);
  });

  test.each([
    ['ci.yml', 'Did you mean "ci.yaml"?'],
    ['ci', 'Did you mean "ci.yaml"?'],
    ['.git', '.git is a folder'],
    ['package.json', 'package.json has no key "t"'],
  ])('the file %s that was asked for is not found', (file, text) => {
    const cwd = repo({ '.trc': 'a: 1', 'ci.yaml': 'a: 2', 'package.json': {} });
    expect(failure(() => load({ cwd, file }))).toMatchObject({
      code: 'CONFIG_NOT_FOUND',
      file: join(cwd, file),
      message: expect.stringContaining(text),
    });
    expect(load({ cwd, file: 'ci.yaml' })).toMatchObject({
      config: { a: 2 },
      file: join(cwd, 'ci.yaml'),
      warnings: [],
    });
  });
});

describe('cascade', () => {
  const files = { '.trc': 'l: [top]', 'a/.trc': 'l: [a]', 'a/b/c/.trc': 'l: [c]' };
  const cascade = (more, options) =>
    load({ cwd: join(repo({ ...files, ...more }), 'a/b/c'), cascade: true, ...options });

  test("makes the ancestors' configs lower layers", () => {
    const result = cascade({});
    expect([result.config, sourcesOf(result.explain('l'))]).toEqual([
      { l: ['top', 'a', 'c'] },
      ['../../../.trc', '../../.trc', '.trc'],
    ]);
    expect(result.file).toMatch(/c\/\.trc$/);
  });

  test.each([
    { 'a/b/.trc': 'root: true' },
    { 'a/b/.trc': 'root = Yes' },
    { 'a/b/t.config.js': 'module.exports = () => [{ root: true }, {}];' },
  ])('stops at %j, and reads nothing above it', (root) => {
    const layerSchema = { properties: { l: {} }, additionalProperties: false };
    expect(cascade({ ...root, 'a/.trc': '{ broken' }, { layerSchema }).config).toEqual({
      l: ['c'],
    });
  });

  test('"root" must be a boolean there, and is ordinary data otherwise', () => {
    expect(failure(() => cascade({ 'a/.trc': 'root: src' }))).toMatchObject({
      code: 'INVALID_CONFIG',
      line: 1,
    });
    expect(cascade({ 'a/b/c/.trc': 'root: src' }, { cascade: false }).config).toEqual({
      root: 'src',
    });
  });

  test("each config's globs start from its own folder", () => {
    const block = (glob, name) => `$overrides: [{ files: "${glob}", l: [${name}] }]`;
    const more = {
      '.trc': block('a/b/c/src/*', 'top'),
      'a/.trc': block('src/*', 'a'),
      'a/b/c/.trc': block('src/*', 'c'),
    };
    expect(cascade(more, { filename: 'src/x.js' }).config).toEqual({ l: ['top', 'c'] });
  });

  test('an ancestor that is also extended applies once, and a function is called once', () => {
    const api = jest.fn();
    const more = {
      'a/b/t.config.js': 'module.exports = (_, { api }) => (api(), { l: ["b"] });',
      'a/b/c/.trc': 'extends: ../t.config.js',
    };
    expect([cascade(more, { api }).config, api.mock.calls.length]).toEqual([
      { l: ['top', 'a', 'b'] },
      1,
    ]);
  });

  test("a config can switch off an ancestor's preset", () => {
    const result = cascade({
      ...installed('t-preset-p', { p: 1 }),
      '.trc': 'presets: [p]',
      'a/b/c/.trc': 'presets: [[p, false]]',
    });
    expect([result.config, result.warnings]).toEqual([{ l: ['a'] }, []]);
  });
});

test('search and locations run nothing', () => {
  const root = repo({ 'x/y': '', 'b.js': 'throw 1', 'home/.config/t/config.yml': '', '.env': '' });
  const loader = createLoader({ name: 't', searchPlaces: ['a.js', 'b.js'], dotenv: true });
  const options = {
    cwd: join(root, 'x'),
    processEnv: { HOME: join(root, 'home'), XDG_CONFIG_DIRS: join(root, 'etc') },
  };
  expect([loader.search(options), loader.search({ cwd: repo() })]).toEqual([
    join(root, 'b.js'),
    null,
  ]);
  const named = (folder) =>
    ['toml', 'yaml', 'yml', 'json', 'jsonc', 'json5'].map(
      (extension) => `${folder}/t/config.${extension}`,
    );
  const locations = loader
    .locations(options)
    .map((one) => ({ ...one, file: relative(root, one.file) }));
  expect(locations.map(({ file }) => file)).toEqual([
    'x/a.js',
    'x/b.js',
    'a.js',
    'b.js',
    ...named('home/.config'),
    ...named('etc'),
    '.env',
    'x/.env',
  ]);
  expect(locations.filter(({ found }) => found).map(({ kind, file }) => [kind, file])).toEqual([
    ['project', 'b.js'],
    ['user', 'home/.config/t/config.yml'],
    ['dotenv', '.env'],
  ]);
});

test.each([
  [{}, 'createLoader needs "name" to be a non-empty string'],
  [{ name: 't', cascde: true }, 'Did you mean "cascade"?'],
  [{ name: 't', searchPlaces: '.trc' }, 'must be a list of non-empty strings'],
  [{ name: 't', variables: { prefx: 'X' } }, 'Did you mean "prefix"?'],
  [{ name: 't', variables: { names: { PORT: '' } } }, 'an object of key paths'],
  [
    { name: 't', sources: [{ name: 's', load() {} }] },
    'sources[0] needs "priority" to be a number',
  ],
  [{ name: 't', sources: [null] }, 'sources[0] needs "name"'],
  [
    { name: 't', sources: [1, 2].map((priority) => ({ name: 's', priority, load() {} })) },
    'Two sources are named "s"',
  ],
])('the options %j are refused', (options, text) => {
  expect(failure(() => createLoader(options))).toMatchObject({
    code: 'INVALID_OPTIONS',
    message: expect.stringContaining(text),
  });
});

describe('redirect', () => {
  const files = { '.trc': 'a: 1', 'web/t.json': { a: 2, out: '<rootDir>/out' } };

  test('replaces the config that was found, and its folder is the project', () => {
    const cwd = repo(files);
    const calls = [];
    const redirect = (...args) => calls.push(args) && 'web/t.json';
    const result = load({ cwd, redirect, filename: 'web/a.js', paths: ['out'] });
    expect([result.config, result.file, result.files.toSorted(), calls]).toEqual([
      { a: 2, out: join(cwd, 'web/out') },
      join(cwd, 'web/t.json'),
      [join(cwd, '.trc'), join(cwd, 'web/t.json')],
      [[join(cwd, '.trc'), { filename: join(cwd, 'web/a.js'), dependOn: expect.any(Function) }]],
    ]);
    expect(createLoader({ name: 't', redirect }).search({ cwd })).toBe(result.file);
  });

  test('keeps the config if it gives nothing, and is not asked about a "file"', () => {
    const cwd = repo(files);
    expect([
      load({ cwd, redirect: () => undefined }).config,
      load({ cwd, redirect: () => 'web/t.json', file: '.trc' }).config,
    ]).toEqual([{ a: 1 }, { a: 1 }]);
  });

  test.each([
    ['gone.json', 'CONFIG_NOT_FOUND'],
    [Promise.resolve('web/t.json'), 'INVALID_OPTIONS'],
  ])('to %p is %s', (answer, code) => {
    expect(failure(() => load({ cwd: repo(files), redirect: () => answer })).code).toBe(code);
  });
});
