import { join } from 'node:path';
import { createEngine } from '@presetkit/core';
import { rootMerge } from '@presetkit/merge-root';
import { failure, project } from '../../../test/support/project';

const engineWith = (hook, fn, options = {}) =>
  createEngine({
    ...options,
    use: [{ name: 'test', apply: (engine) => engine.hooks[hook].tap('mine', fn) }],
  });

test('hooks run in order: once a layer, once a key, once in all', () => {
  const cwd = project({ 'app.json': { presets: ['./a'], x: 2, y: 2 }, 'a.json': { x: 1 } });
  const calls = [];
  const engine = createEngine({ api: 'API' });
  for (const hook of ['preprocess', 'validate', 'process', 'postProcess']) {
    engine.hooks[hook].tap('log', ({ file, dirname, key, current, config, api }) => {
      expect([dirname, api]).toEqual([cwd, 'API']);
      calls.push([hook, file.slice(cwd.length + 1), key, current, config]);
    });
  }
  engine.resolveSync('./app.json', { cwd });
  expect(calls).toEqual([
    ['preprocess', 'app.json', undefined, {}, {}],
    ['validate', 'app.json', undefined, {}, {}],
    ['preprocess', 'a.json', undefined, {}, {}],
    ['validate', 'a.json', undefined, {}, {}],
    ['process', 'a.json', 'x', undefined, {}],
    ['process', 'app.json', 'x', 1, { x: 1 }],
    ['process', 'app.json', 'y', undefined, { x: 1 }],
    ['postProcess', 'app.json', undefined, { x: 2, y: 2 }, { x: 2, y: 2 }],
  ]);
});

test('preprocess renames a key three presets down, with one call for each layer', () => {
  const cwd = project({
    'a.json': { presets: ['./b'] },
    'b.json': { presets: ['./c'] },
    'c.json': { old: 1 },
  });
  const rename = jest.fn(({ value: { old, ...rest } }) =>
    old ? { ...rest, fresh: old } : undefined,
  );
  expect(
    engineWith('preprocess', rename).resolveSync({ presets: ['./a'] }, { cwd }).config,
  ).toEqual({ fresh: 1 });
  expect(rename).toHaveBeenCalledTimes(4);
});

test("preprocess may change a layer's presets", () => {
  const engine = engineWith('preprocess', ({ value }) =>
    value.react ? { presets: [{ jsx: true }] } : undefined,
  );
  expect(engine.resolveSync({ react: true }).config).toEqual({ jsx: true });
});

test('validate never changes the value, and fails by throwing or returning false', () => {
  const cwd = project({ 'a.json': { n: 1 } });
  const run = (fn) => engineWith('validate', fn).resolveSync('./a.json', { cwd });
  expect(run(({ value }) => Object.assign(value, { n: 2 })).config).toEqual({ n: 1 });
  expect(failure(() => run(() => false))).toMatchObject({
    code: 'INVALID_CONFIG',
    message: 'validate hook mine refused a.json\n  in   a.json',
  });
  const cause = new Error('n is odd');
  expect(
    failure(() =>
      run(() => {
        throw cause;
      }),
    ),
  ).toMatchObject({
    code: 'INVALID_CONFIG',
    summary: 'validate hook mine failed: n is odd',
    file: join(cwd, 'a.json'),
    cause,
  });
});

test("what process returns is the key's merged value, and undefined leaves it to the merger", () => {
  const engine = engineWith('process', ({ key, value, current = 0 }) =>
    key === 'sum' ? current + value : undefined,
  );
  expect(engine.resolveSync({ presets: [{ sum: 1, l: [1] }], sum: 2, l: [2] }).config).toEqual({
    sum: 3,
    l: [1, 2],
  });
});

test('postProcess comes before the schema', () => {
  const engine = engineWith('postProcess', ({ value }) => ({ port: Number(value.port) }), {
    schema: { properties: { port: { type: 'number' } } },
  });
  expect(engine.resolveSync({ port: '80' }).config).toEqual({ port: 80 });
});

test('resolve supplies a value or a file, and leaves the rest to the disk', () => {
  const cwd = project({ 'real.json': { l: ['file'] }, 'disk.json': { l: ['disk'] } });
  const answers = {
    'built:in': { value: (options) => ({ l: [options.n] }) },
    one: './real.json',
    two: { file: join(cwd, 'real.json') },
  };
  const { config, layers } = engineWith('resolve', ({ id }) => answers[id]).resolveSync(
    { presets: [['built:in', { n: 1 }], 'one', 'two', './disk'] },
    { cwd },
  );
  expect([config.l, layers[0].source]).toEqual([[1, 'file', 'disk'], 'built:in']);
  expect(() => engineWith('resolve', () => ({ port: 1 })).resolveSync('x')).toThrow(
    'must return a path, { file } or { value }',
  );
});

test('options is a waterfall over the options of each preset function', () => {
  const engine = engineWith('options', (options, { source }) => ({ ...options, source }));
  engine.hooks.options.tap('second', (options) => void (options.n += 1));
  const echo = (options) => options;
  expect(engine.resolveSync({ presets: [[echo, { n: 1 }]] }).config).toEqual({
    n: 2,
    source: 'inline preset echo',
  });
});

test("tapable's stages, promises, callbacks and interceptors work", async () => {
  const engine = createEngine();
  const add =
    (n) =>
    ({ value }) => ({ l: [...value.l, n] });
  const tapped = [];
  engine.hooks.postProcess.intercept({ tap: ({ name }) => tapped.push(name) });
  engine.hooks.postProcess.tapPromise('late', async (context) => add(2)(context));
  engine.hooks.postProcess.tapAsync('callback', (context, done) =>
    setImmediate(() => done(null, add(3)(context))),
  );
  engine.hooks.postProcess.tap({ name: 'early', stage: -1 }, add(1));
  expect((await engine.resolve({ l: [] })).config).toEqual({ l: [1, 2, 3] });
  expect(tapped).toEqual(['early', 'late', 'callback']);
  expect(failure(() => engine.resolveSync({ l: [] }))).toMatchObject({
    code: 'ASYNC_IN_SYNC',
    summary: 'postProcess hook late gave a promise, but this run is sync',
  });
});

test('a hook that throws or returns nonsense is named', () => {
  const boom = () => {
    throw new Error('boom');
  };
  expect(failure(() => engineWith('process', boom).resolveSync({ a: 1 }))).toMatchObject({
    code: 'HOOK_FAILED',
    summary: 'process hook mine failed: boom',
    path: ['a'],
  });
  expect(() => engineWith('preprocess', () => 'text').resolveSync({})).toThrow(
    'made by preprocess hook mine',
  );
  expect(() =>
    engineWith('process', ({ value }) => value).resolveSync({ a: { $append: [1] } }),
  ).toThrow('$append would be left in the result');
});

describe('keys', () => {
  test.each([
    ['append', [1], [2], [1, 2]],
    ['append', 'a', 'b', ['a', 'b']],
    ['prepend', [1], [2], [2, 1]],
    ['replace', { a: 1 }, { b: 2 }, { b: 2 }],
    ['deep', { a: [1] }, { a: { $prepend: [2] } }, { a: [2, 1] }],
    [({ current = 1, value }) => current * value, 2, 3, 6],
  ])("process: %s takes the merger's place", (process, first, second, expected) => {
    const engine = createEngine({ merger: rootMerge, keys: { k: { process } } });
    expect(
      engine.resolveSync({ presets: [{ k: first, o: { a: 1 } }], k: second, o: { b: 2 } }).config,
    ).toEqual({ k: expected, o: { b: 2 } });
  });

  test('preprocess and validate add to the general hooks, for layers that have the key', () => {
    const cwd = project({ 'a.yaml': 'other: 1\nport: "0"\n' });
    const keys = {
      port: { preprocess: ({ value }) => Number(value), validate: ({ value }) => value > 0 },
    };
    const engine = engineWith('preprocess', ({ value }) => ({ ...value, seen: true }), { keys });
    expect(engine.resolveSync({ presets: [{}], port: '80' }).config).toEqual({
      seen: true,
      port: 80,
    });
    expect(failure(() => engine.resolveSync('./a.yaml', { cwd }))).toMatchObject({
      summary: 'keys.port.validate refused the value of "port"',
      path: ['port'],
      line: 2,
    });
  });
});

test('in a very large run, current and config still behave as copies of their moment', () => {
  const layers = Array.from({ length: 150 }, (_, n) => ({
    rules: Object.fromEntries(Array.from({ length: 20 }, (_, k) => [`r${n}-${k}`, [n]])),
    list: [n],
  }));
  const seen = [];
  const engine = engineWith('process', ({ key, value, current, config }) => {
    if (key !== 'list') return void current?.['r0-0'].push('lost');
    seen.push(config);
    current?.push(...value);
    return current;
  });
  const { config } = engine.resolveSync({ presets: layers });
  expect([config.list, config.rules['r0-0']]).toEqual([[...layers.keys()], [0]]);
  expect(Object.keys(seen[148].rules)).toHaveLength(148 * 20);
  expect([Object.isFrozen(seen[149].list), seen[149].list.length]).toEqual([true, 149]);
});
