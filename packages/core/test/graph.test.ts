import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { failure, installed, link, project } from '../../../test/support/project';

const resolve = (files, config, options = {}, run = {}) =>
  createEngine({ name: 't', ...options }).resolveSync(config, { cwd: project(files), ...run });
const presets = (contents) =>
  Object.assign(
    {},
    ...Object.entries(contents).map(([name, content]) => installed(`t-preset-${name}`, content)),
  );
const ECHO = 'module.exports = (options) => ({ seen: [options] });';

describe('order', () => {
  test('presets left to right and depth first, then own keys, $env and $overrides', () => {
    const files = presets({
      a: { presets: ['base'], l: ['a'] },
      base: { l: ['base'] },
      b: { l: ['b'] },
    });
    const config = {
      $overrides: [{ files: '*.ts', l: ['override'] }],
      $env: { prod: { l: ['env'] }, dev: { l: ['no'] } },
      l: ['own'],
      presets: ['a', false, null, 'b', { l: ['inline'] }],
      $schema: 'x',
      presetOptions: {},
    };
    expect(resolve(files, config, {}, { env: 'prod', filename: 'a.ts' }).config).toEqual({
      l: ['base', 'a', 'b', 'inline', 'own', 'env', 'override'],
    });
  });

  test("the app's own key wins over a preset's block", () => {
    const files = presets({ a: { $env: { production: { log: true } } } });
    expect(
      resolve(files, { presets: ['a'], log: false }, {}, { env: 'production' }).config,
    ).toEqual({ log: false });
  });

  test('env defaults to NODE_ENV', () => {
    expect(resolve({}, { $env: { [process.env.NODE_ENV]: { hit: true } } }).config).toEqual({
      hit: true,
    });
  });

  test('a list is a list of layers, and a block may have presets', () => {
    const files = presets({
      a: [{ l: [1] }, null, { presets: ['b'], l: [3] }],
      b: { l: [2] },
      c: { l: [4] },
    });
    expect(
      resolve(files, { presets: ['a'], $env: { e: { presets: ['c'] } } }, {}, { env: 'e' }).config,
    ).toEqual({ l: [1, 2, 3, 4] });
  });
});

describe('$overrides', () => {
  test.each([
    [{ files: '*.ts' }, 'src/deep/a.ts', true],
    [{ files: '*.ts' }, 'a.js', false],
    [{ files: '*.ts' }, undefined, false],
    [{ files: 'src/*.ts' }, 'src/.hidden.ts', true],
    [{ files: './src/**' }, 'src/a/b.ts', true],
    [{ files: 'src/*.ts' }, 'lib/src/a.ts', false],
    [{ files: ['*.js', '*.ts'], excludedFiles: '*.test.ts' }, 'a.test.ts', false],
    [{ files: ['*.ts', '!*.d.ts'] }, 'a.d.ts', false],
    [{ files: ['*.ts', '!*.d.ts'] }, 'a.js', false],
  ])('%j for %s: %s', (block, filename, applies) => {
    expect(resolve({}, { $overrides: [{ ...block, hit: true }] }, {}, { filename }).config).toEqual(
      applies ? { hit: true } : {},
    );
  });

  test("a preset's globs start from the project, also when the config is a symlink", () => {
    const files = {
      ...presets({ a: { $overrides: [{ files: 'src/*', hit: true }] } }),
      'shared/t.json': { presets: ['a'] },
      'app/t.json': link('shared/t.json'),
    };
    expect(resolve(files, './app/t.json', {}, { filename: 'app/src/a.ts' }).config).toEqual({
      hit: true,
    });
  });
});

describe('diamonds', () => {
  const diamond = presets({
    base: { r: 'on', l: [1] },
    a: { presets: ['base'], r: 'off' },
    b: { presets: ['base'] },
  });

  test('a shared preset is applied once, at its first place', () => {
    expect(resolve(diamond, { presets: ['a', 'b'] }).config).toEqual({ r: 'off', l: [1] });
  });

  test('dedupe: false applies it each time', () => {
    expect(
      resolve(diamond, { presets: ['a', 'b'] }, { presets: { dedupe: false } }).config,
    ).toEqual({ r: 'on', l: [1, 1] });
  });

  test('other options, or another instance name, apply it again', () => {
    const entries = [
      ['e', { a: 1, b: 2 }],
      ['e', { b: 2, a: 1 }],
      ['e', { a: 2 }],
      ['e', { a: 2 }, 'second'],
    ];
    expect(resolve(presets({ e: ECHO }), { presets: entries }).config.seen).toEqual([
      { a: 1, b: 2 },
      { a: 2 },
      { a: 2 },
    ]);
  });

  test.each([
    ['alone', () => ({})],
    [
      'with options for the bottom at every level',
      (name) => ({ presetOptions: { e: { by: name } } }),
    ],
  ])('a 30-deep lattice takes one layer for each file: %s', (_, extra) => {
    const contents = { e: ECHO };
    for (let level = 0; level < 30; level++) {
      for (const name of [`l${level}`, `r${level}`])
        contents[name] = {
          presets: level < 29 ? [`l${level + 1}`, `r${level + 1}`] : ['e'],
          ...extra(name),
        };
    }
    expect(resolve(presets(contents), 'l0').layers).toHaveLength(60);
  });
});

describe('cycles', () => {
  test('the chain is printed', () => {
    const error = failure(() =>
      resolve(
        {
          ...presets({ a: { presets: ['b'] }, b: { presets: ['a'] } }),
          'app.json': { presets: ['a'] },
        },
        './app.json',
      ),
    );
    expect(error).toMatchObject({
      code: 'CYCLE',
      line: 3,
      via: ['app.json', 't-preset-a', 't-preset-b', 't-preset-a'],
    });
    expect(error.message).toContain('app.json → t-preset-a → t-preset-b → t-preset-a');
  });

  test.each([
    ['index.js', '.'],
    ['t.config.json', './'],
    ['other.json', '../cfg'],
  ])('%s that extends its own folder as %j is one', (name, id) => {
    expect(failure(() => resolve({ [`cfg/${name}`]: { extends: id } }, `./cfg/${name}`)).code).toBe(
      'CYCLE',
    );
  });

  test("a config's own folder never means the project's code", () => {
    const files = {
      't.config.json': { extends: '.' },
      'index.js': 'throw new Error("the app was run");',
    };
    expect(failure(() => resolve(files, './t.config.json')).code).toBe('CYCLE');
  });

  test('inline objects, functions, lists and blocks can form one', () => {
    const object = {};
    object.presets = [object];
    const fn = () => ({ presets: [fn] });
    const list = [];
    list.push(list);
    const block = {};
    block.$env = { e: block };
    expect(
      [object, fn, list, block].map(
        (config) => failure(() => resolve({}, config, {}, { env: 'e' })).code,
      ),
    ).toEqual(Array(4).fill('CYCLE'));
  });
});

describe('reaching down', () => {
  const nested = {
    ...installed('t-preset-a', {
      presets: [['e', { x: 1, o: { y: 1 }, l: [1] }], './local'],
      a: 1,
    }),
    'node_modules/t-preset-a/local.json': { local: 1 },
    ...installed('t-preset-e', ECHO, 'node_modules/t-preset-a'),
  };

  test('[id, false] switches off a preset that the config cannot even resolve', () => {
    const { config, warnings } = resolve(nested, { presets: ['a', ['e', false]] });
    expect([config, warnings]).toEqual([{ local: 1, a: 1 }, []]);
  });

  test('a path matches by its real file', () => {
    expect(
      resolve(nested, {
        presets: ['a', ['./node_modules/t-preset-a/local.json', false], ['t-preset-e', false]],
      }).config,
    ).toEqual({ a: 1 });
  });

  test('presetOptions are deep-merged over the entry, lists replaced, and the outermost wins', () => {
    const middle = { presets: ['a'], presetOptions: { e: { x: 2, z: 2 } } };
    expect(
      resolve(nested, { presets: [middle], presetOptions: { e: { x: 3, o: { w: 3 }, l: [3] } } })
        .config.seen,
    ).toEqual([{ x: 3, z: 2, o: { y: 1, w: 3 }, l: [3] }]);
  });

  test("a matching block's orders reach the config's presets, once", () => {
    const config = {
      presets: ['a'],
      $env: {
        on: { presetOptions: { e: { l: { $append: [2] } } } },
        off: { presets: [['e', false]] },
      },
    };
    const [on, off] = ['on', 'off'].map((env) => resolve(nested, config, {}, { env }));
    expect([on.config.seen[0].l, off.config.seen, on.warnings, off.warnings]).toEqual([
      [1, 2],
      undefined,
      [],
      [],
    ]);
  });

  test('orders hold only below their config, also through a shared preset', () => {
    const files = presets({
      e: ECHO,
      mid: { presets: ['e'], mid: [1] },
      off: { presets: ['mid', ['e', false]] },
      set: { presets: ['mid'], presetOptions: { e: { x: 1 } } },
    });
    const { config, warnings } = resolve(files, { presets: ['off', 'mid', 'set'] });
    expect([config, warnings]).toEqual([{ mid: [1], seen: [{}, { x: 1 }] }, []]);
  });

  test('one that matches nothing is a warning', () => {
    const files = {
      ...presets({ react: {} }),
      'app.yaml': 'presets:\n  - react\n  - [vue, false]\npresetOptions:\n  reakt: {}\n',
    };
    expect(resolve(files, './app.yaml').warnings).toMatchObject([
      {
        code: 'UNMATCHED_PRESET',
        line: 3,
        message: '["vue", false] matches no preset below this config\n  in   app.yaml:3:6',
      },
      {
        code: 'UNMATCHED_PRESET',
        line: 5,
        message: expect.stringContaining('Did you mean "react"?'),
      },
    ]);
  });
});

describe('preset functions', () => {
  test('get props under their own options, and a context', () => {
    const cwd = project(
      presets({ f: 'module.exports = (options, c) => ({ options, context: { ...c } });' }),
    );
    const engine = createEngine({ name: 't', props: { mode: 'a', n: 1 }, api: 'API' });
    const dirname = join(cwd, 'node_modules/t-preset-f');
    expect(
      engine.resolveSync({ presets: [{ early: 1 }, ['f', { n: 2 }]] }, { cwd, env: 'e' }).config,
    ).toEqual({
      early: 1,
      options: { mode: 'a', n: 2 },
      context: {
        api: 'API',
        env: 'e',
        dirname,
        file: join(dirname, 'index.js'),
        config: { early: 1 },
      },
    });
  });

  test('the config so far is frozen, and stays as it was', () => {
    const contexts = [];
    const spy = (_, context) => (contexts.push(context), {});
    resolve({}, { presets: [{ l: [1] }, spy, { l: [2] }, spy], l: [3] });
    expect(contexts.toReversed().map(({ config }) => config)).toEqual([{ l: [1, 2] }, { l: [1] }]);
    expect(() => contexts[0].config.l.push(9)).toThrow('not extensible');
  });

  test('a function may be the config, or stand in place of an id', () => {
    expect(
      resolve({}, ({ n }) => ({ presets: [[(options) => ({ options }), { m: 2 }]], n }), {
        props: { n: 1 },
      }).config,
    ).toEqual({ options: { n: 1, m: 2 }, n: 1 });
  });

  test('call changes the convention', () => {
    const call = (fn, options, { env }) => fn(env, options);
    expect(
      resolve({}, { presets: [[(env, { n }) => ({ env, n }), { n: 1 }]] }, { call }, { env: 'e' })
        .config,
    ).toEqual({ env: 'e', n: 1 });
  });

  test('a promise is awaited, or named in a sync run', async () => {
    const cwd = project(
      presets({
        f: 'module.exports = async () => ({ f: 1 });',
        p: 'module.exports = Promise.resolve({ p: 1 });',
      }),
    );
    const engine = createEngine({ name: 't' });
    expect((await engine.resolve({ presets: ['f', 'p'] }, { cwd })).config).toEqual({ f: 1, p: 1 });
    for (const id of ['f', 'p']) {
      expect(failure(() => engine.resolveSync({ presets: [id] }, { cwd }))).toMatchObject({
        code: 'ASYNC_IN_SYNC',
        summary: `Preset "t-preset-${id}" gave a promise, but this run is sync`,
      });
    }
  });
});

describe('isolation', () => {
  test("one app's hooks cannot change a shared preset for the next", () => {
    const cwd = project(
      presets({
        shared: { list: ['a'], presets: [{ inner: ['a'] }], $env: { e: { list: ['e'] } } },
      }),
    );
    const first = createEngine({ name: 't' });
    first.hooks.preprocess.tap(
      'push',
      ({ value }) =>
        void [value.list, value.presets?.[0].inner, value.$env?.e.list].forEach((list) =>
          list?.push('x'),
        ),
    );
    first.hooks.process.tap(
      'push',
      ({ value, current }) => void [value, current].forEach((list) => list?.push('y')),
    );
    first.hooks.postProcess.tap('push', ({ config }) => void config.list.push('z'));
    expect(first.resolveSync('shared', { cwd, env: 'e' }).config).toEqual({
      inner: ['a', 'x'],
      list: ['a', 'x', 'e', 'x', 'x', 'z'],
    });
    expect(createEngine({ name: 't' }).resolveSync('shared', { cwd, env: 'e' }).config).toEqual({
      inner: ['a'],
      list: ['a', 'e'],
    });
  });

  test('one config loaded twice gives equal results that share nothing', () => {
    const cwd = project(presets({ a: 'module.exports = { o: { l: [{}] }, f() {} };' }));
    const load = () => createEngine({ name: 't' }).resolveSync('a', { cwd }).config;
    const [one, two] = [load(), load()];
    expect(one).toEqual(two);
    expect(one.o.l[0]).not.toBe(two.o.l[0]);
  });
});
