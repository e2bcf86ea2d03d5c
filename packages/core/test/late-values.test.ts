import { join } from 'node:path';
import { defer } from '@presetkit/merge-deep';
import { rootMerge } from '@presetkit/merge-root';
import fc from 'fast-check';
import { merge } from 'webpack-merge';
import { z } from 'zod';
import { failure, installed, project } from '../../../test/support/project';
import { createEngine } from '../src';

const resolve = (config, options = {}, request = {}) =>
  createEngine({ name: 't', references: true, ...options }).resolveSync(config, request);
const fails = (...given) => failure(() => resolve(...given));
const later = (value) => new Promise((done) => setTimeout(done, 1, value));

describe('references', () => {
  test.each([
    ['${a.b}', 1],
    ['${a}', { b: 1, 'x.y': [true] }],
    ['${a["x.y"][0]}', true],
    ['x${a.b}y${a.b}}', 'x1y1}'],
    ['${again}', 1],
    ['${whole.b}', 1],
    ['${nothing}', null],
    ['$${a.b} $5 {a}', '${a.b} $5 {a}'],
    ['${literal}', '${a.b}'],
    ['${env:PRESETKIT_UNSET:-${a.b}-${env:PRESETKIT_UNSET:-z}}', '1-z'],
    ['${env:PRESETKIT_UNSET:-}', ''],
    ['${env:PATH}', process.env.PATH],
  ])('%s is %j', (value, expected) => {
    const others = { again: '${a.b}', whole: '${a}', literal: '$${a.b}', nothing: null };
    const { config } = resolve({ value, a: { b: 1, 'x.y': [true] }, ...others });
    expect(config.value).toEqual(expected);
  });

  test('are text unless the tool asks for them', () => {
    expect(resolve({ a: '${b}' }, { references: undefined }).config).toEqual({ a: '${b}' });
  });

  test("in a preset follow the user's value, and explain names the preset's line", () => {
    const cwd = project({
      ...installed(
        't-preset-web',
        "module.exports = {\n  out: 'dist',\n  maps: '${out}/maps',\n};",
      ),
      't.yaml': 'presets: [web]\nout: build',
    });
    expect(resolve('./t.yaml', {}, { cwd }).explain('maps').steps).toEqual([
      {
        source: 't-preset-web',
        file: join(cwd, 'node_modules/t-preset-web/index.js'),
        line: 3,
        column: 3,
        via: ['t.yaml'],
        wrote: '${out}/maps',
        value: 'build/maps',
        uses: [['out']],
      },
    ]);
  });

  test('share no object with their target', () => {
    const { config } = resolve({ a: { list: [] }, b: '${a}' });
    expect(config.b.list).not.toBe(config.a.list);
  });

  test.each([
    [
      'a: 1\noutput: { dir: x }\nb: ${outptu.dir}',
      'INVALID_CONFIG',
      3,
      /"b" refers to "outptu.dir".*Did you mean "output.dir"/s,
    ],
    ['a: ${b}\nb: x${c}\nc: ${a}', 'CYCLE', 1, /a → b → c → a/],
    ['a:\n  b: ${a}', 'CYCLE', 2, /a.b → a.b/],
    ['a: [1]\nb: x${a}', 'INVALID_CONFIG', 2, /inside a text, but that is a list/],
    ['a: 1\nb: x${a', 'INVALID_CONFIG', 2, /starts no reference/],
    [
      'a: ${env:PRESETKIT_UNSET}',
      'INVALID_CONFIG',
      1,
      /the variable PRESETKIT_UNSET, which is not set/,
    ],
    ['a: ${constructor}', 'INVALID_CONFIG', 1, /which is not set/],
  ])('%j is %s', (text, code, line, message) => {
    const cwd = project({ 't.yaml': text });
    expect(fails('./t.yaml', {}, { cwd })).toMatchObject({
      code,
      line,
      message: expect.stringMatching(message),
    });
  });

  test('cannot read variables where code is not allowed', () => {
    expect(fails({ a: '${env:PATH:-x}' }, { allowCode: false }).code).toBe('CODE_NOT_ALLOWED');
  });

  const levels = (count, make) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, n) => [
        `k${n}`,
        n === count - 1 ? 'x' : make(`\${k${n + 1}}`),
      ]),
    );

  test.each([
    ['fileBytes', levels(40, (next) => next + next)],
    ['objects', levels(40, (next) => [next, next])],
    ['valueDepth', levels(5000, (next) => next)],
    ['valueDepth', { a: '${env:A:-'.repeat(5000) }],
    [
      'valueDepth',
      {
        a: (function again() {
          return defer(again);
        })(),
      },
    ],
  ])('are bounded by limits.%s (%#)', (limit, config) => {
    expect(fails(config, { limits: { objects: 20_000 } })).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining(`limits.${limit}`),
    });
  });
});

describe('a deferred value', () => {
  test.each([
    ['deepMerge', undefined],
    ['rootMerge', rootMerge],
    ['webpack-merge', merge],
    ['a spread', (a, b) => ({ ...a, ...b })],
  ])('gets the final config under %s, and is not called if it is overwritten', (_, merger) => {
    const never = jest.fn();
    const preset = { out: 'dist', maps: defer(({ out }) => `${out}/maps`), port: defer(never) };
    const { config } = resolve(
      { presets: [preset], out: 'build', port: 1 },
      { merger, references: false },
    );
    expect([config, never.mock.calls]).toEqual([{ out: 'build', maps: 'build/maps', port: 1 }, []]);
  });

  test('is called once, however many read it', () => {
    const once = jest.fn(() => ({ list: [1, 2] }));
    const result = resolve({
      sum: defer((all) => all.a.list.reduce((a, b) => a + b) + all.b.list[0]),
      a: defer(once),
      b: '${a}',
    });
    expect([result.config.sum, once.mock.calls.length]).toEqual([4, 1]);
    expect(result.explain('sum').steps[0].uses).toEqual([
      ['a', 'list'],
      ['b', 'list', 0],
    ]);
  });

  test('may give parts of the config, further deferred values, text with "${", or nothing', () => {
    const { config } = resolve({
      a: { b: [1] },
      copy: defer(({ a }) => ({ ...a, inner: defer((all) => all.copy.b[0] + 1), text: '${a}' })),
      gone: defer(() => undefined),
    });
    expect(config).toStrictEqual({ a: { b: [1] }, copy: { b: [1], inner: 2, text: '${a}' } });
  });

  test('has a history inside, and in a list', () => {
    const result = resolve({
      presets: [{ db: { host: 'a' }, list: ['x'] }],
      db: defer(({ list }) => ({ host: list[1] })),
      list: ['${name}'],
      name: 'x',
    });
    const history = (path) =>
      result.explain(path).steps.map(({ source, value, uses }) => [source, value, uses]);
    expect(history('db.host')).toEqual([
      ['inline preset #1', 'a', undefined],
      ['inline config', 'x', [['list', 1]]],
    ]);
    expect(history('list[1]')).toEqual([['inline config', 'x', [['name']]]]);
    expect(history('list[0]')).toEqual([['inline preset #1', 'x', undefined]]);
    expect(history('db.port')).toEqual([]);
  });

  test('that a later object replaces gives a warning', () => {
    const { config, warnings } = resolve({
      presets: [{ db: defer(() => ({ a: 1 })) }],
      db: { b: 2 },
    });
    expect([config, warnings.map(({ code }) => code)]).toEqual([
      { db: { b: 2 } },
      ['REPLACED_DEFERRED'],
    ]);
  });

  test.each([
    [{ a: defer(() => JSON.parse('{')) }, 'LOAD_FAILED', /The deferred value of "a" failed/],
    [{ a: defer((all) => (all.b = 1)) }, 'LOAD_FAILED', /cannot be changed/],
    [{ a: defer(async () => 1) }, 'ASYNC_IN_SYNC', /"a" gave a promise/],
    [{ a: defer(() => ({ $append: [] })) }, 'INVALID_CONFIG', /would be left/],
    [
      {
        a: defer((all) => {
          try {
            return all.a;
          } catch {
            return 1;
          }
        }),
      },
      'CYCLE',
      /a → a/,
    ],
    [{ presets: [defer(() => 'x')] }, 'INVALID_CONFIG', /cannot be a deferred value/],
    [{ plugins: [[() => ({}), { a: defer(() => 1) }]] }, 'INVALID_CONFIG', /cannot be deferred/],
    [
      { presets: [{ a: defer(() => []) }], a: { $append: [1] } },
      'INVALID_CONFIG',
      /is a deferred value/,
    ],
  ])('that cannot work is an error (%#)', (config, code, message) => {
    expect(fails(config)).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('gives the same in any mix of references, functions and promises, or finds the circle', async () => {
    const node = fc.record({ kind: fc.nat(3), reads: fc.array(fc.nat(9), { maxLength: 2 }) });
    const property = fc.asyncProperty(
      fc.array(node, { minLength: 1, maxLength: 6 }),
      async (nodes) => {
        const keysOf = (n) => nodes[n].reads.filter((one) => one < nodes.length);
        const truth = (n, open = []) => {
          if (open.includes(n)) throw Object.assign(new Error('circle'), { code: 'CYCLE' });
          return `(${keysOf(n)
            .map((one) => truth(one, [...open, n]))
            .join('')})`;
        };
        const written = ({ kind }, n) => {
          const read = (all) =>
            `(${keysOf(n)
              .map((one) => all[`k${one}`])
              .join('')})`;
          return [
            `(${keysOf(n)
              .map((one) => `\${k${one}}`)
              .join('')})`,
            defer(read),
            defer(async (all) => later(read(all))),
            defer(async (all) => (await later(), read(all))),
          ][kind];
        };
        const config = Object.fromEntries(nodes.map((one, n) => [`k${n}`, written(one, n)]));
        const outcome = (work) =>
          Promise.resolve()
            .then(work)
            .catch(({ code }) => code);
        expect(
          await outcome(async () =>
            Object.values((await createEngine({ references: true }).resolve(config)).config),
          ),
        ).toEqual(await outcome(() => nodes.map((_, n) => truth(n))));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe('with a schema', () => {
  const port = { type: 'integer', default: 80 };
  const url = { type: 'string', default: 'h:${port}' };

  test.each([
    ['JSON Schema', { properties: { port, url, next: { type: 'integer' } } }],
    [
      'Zod',
      z.object({
        port: z.number().default(80),
        url: z.string().default(url.default),
        next: z.number(),
      }),
    ],
  ])('they see the defaults of a %s, which may have references too', (_, schema) => {
    const next = defer((all) => all.port + 1);
    expect(resolve({ next }, { schema }).config).toEqual({ port: 80, url: 'h:80', next: 81 });
  });

  test('they are settled before postProcess, and the schema blames their line', () => {
    const cwd = project({ 't.yaml': 'name: x\nport: ${name}' });
    const seen = [];
    const apply = ({ hooks }) => hooks.postProcess.tap('t', ({ value }) => void seen.push(value));
    const schema = { properties: { port } };
    const error = fails(
      './t.yaml',
      { schema, layerSchema: schema, use: [{ name: 't', apply }] },
      { cwd },
    );
    expect([error.summary, error.line, seen]).toEqual([
      'The config is not valid',
      2,
      [{ name: 'x', port: 'x' }],
    ]);
  });
});

test('a relative path that comes of one starts from the file that wrote it', () => {
  const cwd = project({ 'in/t.yaml': 'name: ./x\nout: ${name}\nmaps: ${out}/maps' });
  const { config } = resolve('./in/t.yaml', { paths: ['out'] }, { cwd });
  expect(config.maps).toBe(join(cwd, 'in/x/maps'));
});

describe('an object that is made with a secret', () => {
  const db = { password: 'open-sesame', host: 'localhost' };
  const masked = (config, secrets = ['db.password']) =>
    resolve({ db, ...config }, { secrets }).masked();

  test('shows the plain values that it passes on', () => {
    const hidden = { password: '[secret]', host: 'localhost' };
    const more = defer((config) => ({ ...config.db, size: config.db.password.length }));
    expect(
      masked({ copy: '${db}', more, url: 'http://${copy.host}', p: '${copy.password}' }),
    ).toEqual({
      db: hidden,
      copy: hidden,
      more: { ...hidden, size: '[secret]' },
      url: 'http://localhost',
      p: '[secret]',
    });
  });

  test('hides a short secret that equals a plain value, and keys that are secret', () => {
    const byKey = defer(({ db }) => ({ [db.password]: db.user }));
    const config = { db: { password: 'pg', user: 'pg' }, copy: '${db}', byKey };
    expect(masked(config)).toMatchObject({ copy: { password: '[secret]' }, byKey: '[secret]' });
    expect(masked({ copy: '${db}' }, ['db']).copy).toBe('[secret]');
  });
});

test('a late value that fails does not quote a secret that was settled before it', () => {
  const url = defer(({ token }) => {
    throw new Error(`refused ${token}`);
  });
  const token = defer(() => ['open', 'sesame'].join('-'));
  expect(fails({ url, token }, { secrets: ['token'] }).summary).toBe(
    'The deferred value of "url" failed: refused [secret]',
  );
});

test('a value that is made from a secret is one', () => {
  const result = resolve(
    {
      db: { password: 'abc', host: 'h' },
      url: 'u:${db.password}',
      hash: defer(({ url }) => url.length),
      host: defer(({ db }) => db.host),
    },
    { secrets: ['db.password'] },
  );
  expect(result.masked()).toMatchObject({ url: '[secret]', hash: '[secret]', host: 'h' });
  expect(fails({ token: 'ab${cd}ef' }, { secrets: ['token'] }).message).not.toContain('cd');
});
