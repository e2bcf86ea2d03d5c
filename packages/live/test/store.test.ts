import { createStore } from '@presetkit/live';
import { valueSource } from '@presetkit/loader';
import { z } from 'zod';
import { failure, project, write } from '../../../test/support/project';

const schema = z.strictObject({
  port: z.number(),
  hosts: z.array(z.string()).default([]),
  db: z.object({ user: z.string().optional(), size: z.number().optional() }).optional(),
});

function setUp(options, files = { '.trc': 'port: 1\ndb: { user: u }' }) {
  const cwd = project({ '.git': '', ...files });
  const store = createStore({
    name: 't',
    cwd,
    schema,
    user: false,
    processEnv: {},
    debounceMs: 0,
    ...options,
  });
  const events = [];
  for (const name of ['first', 'change', 'invalid', 'error', 'sourceAdded', 'sourceRemoved'])
    store.on(name, (first, _, paths) =>
      events.push(`${name} ${paths ?? first.code ?? first.name ?? first.version}`),
    );
  return { cwd, store, events };
}

describe('a snapshot', () => {
  test('is frozen, and gets a new version only when the config changes', async () => {
    const { cwd, store, events } = setUp();
    expect(failure(() => store.snapshot()).code).toBe('NOT_LOADED');
    const waiting = store.waitForSnapshot();
    const first = await store.reload();
    expect([await waiting, first.config]).toEqual([
      first,
      { port: 1, hosts: [], db: { user: 'u' } },
    ]);
    expect(
      [first, first.config, first.config.db, first.config.hosts].map(Object.isFrozen),
    ).not.toContain(false);

    write(cwd, { '.trc': '# Moved\ndb: { user: u }\nport: 1' });
    expect(await store.reload()).toBe(first);
    expect(first.explain('port').steps[0].line).toBe(3);
    write(cwd, { '.trc': 'port: 2\ndb: { size: 1 }' });
    expect([(await store.reload()).version, events, first.explain('port').value]).toEqual([
      2,
      ['first 1', 'change port,db.user,db.size'],
      1,
    ]);
  });

  test('stays through a broken edit, which validate reports too', async () => {
    const { cwd, store, events } = setUp();
    await store.reload();
    for (const [text, code] of [
      ['{', 'PARSE_FAILED'],
      ['port: x', 'INVALID_CONFIG'],
    ]) {
      write(cwd, { '.trc': text });
      await expect(store.reload()).rejects.toMatchObject({ code });
      expect(await store.validate()).toMatchObject({
        valid: false,
        error: { code },
        issues: [{ line: 1 }],
      });
    }
    expect([store.get('port'), events]).toEqual([
      1,
      ['first 1', 'error PARSE_FAILED', 'invalid INVALID_CONFIG'],
    ]);
    expect((await store.set('hosts', ['a'])).config.port).toBe(1);
  });

  test('of a slow reload is never published over that of a later one', async () => {
    const gates = [];
    const { store } = setUp({
      sources: [{ name: 's', priority: 40, load: () => new Promise((done) => gates.push(done)) }],
    });
    const [slow, fast] = [store.reload(), store.reload()];
    while (gates.length < 2) await new Promise(setImmediate);
    gates[1]({ port: 3 });
    await fast;
    gates[0]({ port: 2 });
    expect([(await slow).config.port, store.snapshot().version]).toEqual([3, 1]);

    const during = store.reload();
    await store.set('hosts', ['set']);
    gates[2]({ port: 4 });
    expect((await during).config).toMatchObject({ port: 4, hosts: ['set'] });
  });

  test('is waited for until a time-out, a signal or close', async () => {
    const { store } = setUp({}, { '.trc': '{' });
    const waits = [{ timeout: 50 }, { signal: AbortSignal.abort() }, {}].map((options) =>
      store.waitForSnapshot(options).catch((error) => error),
    );
    void store.reload();
    expect((await waits[0]).code).toBe('TIMEOUT');
    await store.close();
    expect((await Promise.all(waits)).map(({ code }) => code)).toEqual([
      'TIMEOUT',
      'CANCELLED',
      'CLOSED',
    ]);
    await expect(store.reload()).rejects.toMatchObject({ code: 'CLOSED' });
  });
});

describe('the runtime layer', () => {
  test('lies over every source, and delete and clear take back only what was set', async () => {
    const { store } = setUp({ flags: { port: 2 } });
    await store.reload();
    const hosts = ['a'];
    await Promise.all([
      store.set('port', 3),
      store.set('hosts', hosts),
      store.set('db', { size: 1 }),
      store.set('db.user', '7'),
    ]);
    hosts.push('later');
    await store.set('hosts.1', 'b');
    expect([store.getAll(), store.snapshot().explain('port').steps.at(-1).source]).toEqual([
      { port: 3, hosts: ['a', 'b'], db: { size: 1, user: '7' } },
      'runtime',
    ]);
    await store.delete('port');
    await store.delete('port');
    await store.delete('db.user');
    expect([
      store.get('port'),
      store.has('db.user'),
      store.get('db.user', 'none'),
      store.has('constructor'),
    ]).toEqual([2, false, 'none', false]);
    expect((await store.clear()).config).toEqual({ port: 2, hosts: [], db: { user: 'u' } });
  });

  test.each([
    ['port', '2', 'INVALID_CONFIG'],
    ['prot', 2, 'INVALID_CONFIG'],
    ['hosts.3', 'x', 'INVALID_CONFIG'],
    ['port', 13, 'INVALID_CONFIG'],
    ['__proto__.x', 1, 'INVALID_OPTIONS'],
    ['', 1, 'INVALID_OPTIONS'],
    ['hosts', { $append: [] }, 'INVALID_OPTIONS'],
  ])('a bad set of %j to %j changes nothing', async (path, value, code) => {
    const { store, events } = setUp({ rules: [{ key: 'port', validator: (port) => port !== 13 }] });
    const before = await store.reload();
    await expect(store.set(path, value)).rejects.toMatchObject({ code });
    expect([await store.reload(), events, {}.x]).toEqual([before, ['first 1'], undefined]);
  });
});

test('rules report every key, with its line and without secrets', async () => {
  const rules = [
    { key: 'db.size', required: true },
    { key: 'db.user', validator: async (user) => `${user} is taken` },
    { key: 'port', validator: () => JSON.parse('{') },
    { key: 'unset', validator: () => false },
  ];
  const { store } = setUp({ rules, secrets: ['db.user'] });
  expect(
    (await store.validate()).issues.map(({ path, message, line }) => [
      path.join('.'),
      message,
      line,
    ]),
  ).toEqual([
    ['db.size', 'is required', undefined],
    ['db.user', '[secret] is taken', 2],
    ['port', expect.stringContaining('JSON'), 1],
  ]);
  expect(store.jsonSchema().properties.port).toEqual({ type: 'number' });
});

test('sources come and go, if the config stays valid, and may push changes', async () => {
  const { store, events } = setUp();
  await store.reload();
  const stop = jest.fn();
  const source = {
    name: 'remote',
    priority: 70,
    port: 2,
    load() {
      return { port: this.port };
    },
    watch(changed) {
      this.changed = changed;
      return stop;
    },
  };
  await store.addSource(source);
  await expect(
    store.addSource(valueSource({ name: 'bad', priority: 80, value: { port: 'x' } })),
  ).rejects.toMatchObject({ code: 'INVALID_CONFIG' });
  await expect(store.addSource({ ...source })).rejects.toMatchObject({ code: 'INVALID_OPTIONS' });
  expect(store.getSources()).toEqual([source]);

  source.port = 3;
  source.changed();
  expect(await new Promise((done) => store.watch('port', (...args) => done(args)))).toEqual([3, 2]);
  expect([
    await store.removeSource('remote'),
    await store.removeSource('remote'),
    store.get('port'),
    stop.mock.calls.length,
  ]).toEqual([true, false, 1, 1]);
  expect(events.filter((event) => event.startsWith('source'))).toEqual([
    'sourceAdded remote',
    'sourceRemoved remote',
  ]);
});

test('a listener that fails harms no other, and each can be removed', async () => {
  const { store, events } = setUp();
  await store.reload();
  const [once, watching, other] = [jest.fn(), jest.fn(), jest.fn()];
  store.once('change', () => JSON.parse('{'));
  store.once('change', async () => JSON.parse('{'));
  store.on('error', () => JSON.parse('{'));
  store.once('change', once);
  const stop = store.watch('db', watching);
  store.watch('db.user', other);
  await store.set('port', 2);
  await store.set('db.size', 1);
  stop();
  await store.set('db.size', 2);
  expect([once.mock.calls.length, watching.mock.calls, other.mock.calls]).toEqual([
    1,
    [[{ user: 'u', size: 1 }, { user: 'u' }]],
    [],
  ]);
  expect(events.filter((event) => event.startsWith('error'))).toEqual([
    'error HOOK_FAILED',
    'error HOOK_FAILED',
  ]);
  expect(failure(() => store.on('chnage', once)).hint).toBe('Did you mean "change"?');
});

test('a new closure from set or from a source is a change', async () => {
  const giving = (n) => () => n;
  let given = giving(1);
  const { store } = setUp({
    schema: undefined,
    sources: [{ name: 's', priority: 35, load: () => ({ given }) }],
  });
  await store.reload();
  for (const n of [1, 2]) await store.set('own', giving(n));
  given = giving(3);
  await store.reload();
  expect([store.get('own')(), store.get('given')(), (await store.reload()).version]).toEqual([
    2, 3, 4,
  ]);
});

test('items of a list can be set again, but not at an index that it lacks', async () => {
  const { store } = setUp({ schema: undefined }, { '.trc': 'l: [1]' });
  await store.reload();
  for (const [path, value] of [
    ['l.1', 2],
    ['l.2', 3],
    ['l.1', 5],
    ['m', [1]],
  ])
    await store.set(path, value);
  await expect(store.set('m.-1', 2)).rejects.toMatchObject({ code: 'INVALID_OPTIONS' });
  expect(store.getAll()).toEqual({ l: [1, 5, 3], m: [1] });
});

test('clear brings in the edit that a set value had made invalid', async () => {
  const { cwd, store } = setUp({ schema: undefined }, { '.trc': 'l: [1, 2, 3]' });
  await store.reload();
  await store.set('l.2', 9);
  write(cwd, { '.trc': 'l: [1]' });
  await expect(store.reload()).rejects.toMatchObject({ code: 'INVALID_CONFIG' });
  expect((await store.clear()).config).toEqual({ l: [1] });
});

test('a bad source does not take a good one with it', async () => {
  const { store } = setUp();
  await store.reload();
  const add = (name, value) => store.addSource(valueSource({ name, priority: 35, value }));
  await Promise.allSettled([add('bad', { port: 'x' }), add('good', { hosts: ['h'] })]);
  expect(store.getSources().map(({ name }) => name)).toEqual(['good']);
});
