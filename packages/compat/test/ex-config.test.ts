import { join } from 'node:path';
import { exConfig, exConfigSync } from '@presetkit/compat';
import * as theirs from 'ex-config';
import fc from 'fast-check';
import { failure, installed, project } from '../../../test/support/project';

/** What both give, sync and async. `options` makes them anew for each, with a log of its own. */
async function agreed(files, config, options = () => ({})) {
  const baseDirectory = project(files);
  const outcomes = [];
  for (const resolve of [theirs.exConfigSync, exConfigSync, exConfig]) {
    const log = [];
    outcomes.push([await resolve(config, { baseDirectory, ...options(log) }), log]);
  }
  expect(outcomes.slice(1)).toEqual([outcomes[0], outcomes[0]]);
  return JSON.parse(JSON.stringify(outcomes[0]).replaceAll(baseDirectory, '.'));
}

test('on generated graphs, each processor gives what ex-config gives', async () => {
  const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
  // Objects are one level deep: below that, ex-config lets the earlier value win.
  const object = some({ a: fc.nat(3), l: fc.array(fc.nat(3), { maxLength: 2 }) });
  const names = ['a', 'b', 'c'];
  const config = (ids, isDeep) =>
    some({
      presets: fc.shuffledSubarray(ids),
      plugins: fc.array(fc.constantFrom('p', ['p', { n: 1 }], 'q'), { maxLength: 2 }),
      o: object,
      ...(isDeep
        ? {}
        : {
            s: fc.constantFrom('x', 0, null, false, ['y']),
            l: fc.array(fc.nat(3), { maxLength: 2 }),
            $schema: fc.nat(3),
            presetOptions: object,
          }),
    });
  await fc.assert(
    fc.asyncProperty(
      fc
        .constantFrom(undefined, 'arrayPush', 'arrayConcat', 'mergeDeep')
        .chain((processor) =>
          fc.tuple(
            fc.constant(processor),
            ...[0, 1, 2, 3].map((count) =>
              config(names.slice(0, count), processor === 'mergeDeep'),
            ),
          ),
        ),
      async ([processor, a, b, c, own]) => {
        const files = {
          ...installed('a', a),
          ...installed('b', b),
          ...installed('c', c),
          ...installed('p', 'module.exports = ({ options }) => ({ p: options });'),
          ...installed('q', { q: 1 }),
        };
        await agreed(files, own, () => ({
          processor,
          overrides: { plugins: { processor: 'arrayPush' } },
        }));
      },
    ),
    { seed: 6, numRuns: 60 },
  );
});

test('every function gets the arguments that it gets from ex-config, in the same order', async () => {
  const files = {
    ...installed('a', { use: ['b'], files: ['a'], n: 1 }),
    ...installed('b', { files: ['b'], extras: ['p'] }),
    ...installed('p', { id: 'p' }),
  };
  const [config, log] = await agreed(files, { n: 2, use: ['a'], files: ['own'] }, (calls) => {
    const logged =
      (name, answer, isKey) =>
      ({ value, current, config: sofar, dirname, api }) => {
        calls.push(
          JSON.parse(
            JSON.stringify([name, value, current, isKey ? sofar.files : sofar, dirname, api]),
          ),
        );
        return answer(value, current);
      };
    return {
      api: { version: 1 },
      presets: 'use',
      plugins: 'extras',
      preprocessor: logged('pre', (value) => ({ ...value, seen: true })),
      validator: logged('check', () => false),
      processor: logged('process', (value) => value),
      postProcessor: logged('post', (value) => ({ wrapped: value })),
      overrides: {
        files: {
          preprocessor: logged('files pre', (value) => value.map((one) => `${one}!`), true),
          validator: logged('files check', () => {}, true),
          processor: logged('files process', (value, current = []) => [...value, ...current], true),
        },
        extras: {
          preprocessor: logged('extras pre', (value) => value, true),
          validator: logged('extras check', () => {}, true),
        },
      },
    };
  });
  expect([config.wrapped.files, log.length]).toEqual([['own!', 'a!', 'b!'], 24]);
});

test('a function gets its options, whatever they are, the api, and the folder that listed it', async () => {
  const echo = 'exports.__esModule = true;\nexports.default = (context) => ({ seen: [context] });';
  const files = {
    ...installed('echo', echo),
    ...installed('a', { presets: [['echo', false]], plugins: [['echo', 'text']] }),
  };
  const [config] = await agreed(files, ({ options, api }) => ({
    options,
    api,
    presets: [['a', { unused: 1 }], 'echo', ['echo', { n: [1] }]],
  }));
  expect(config.seen.map(({ options, dirname }) => [options, dirname])).toEqual([
    [false, './node_modules/a'],
    [{}, '.'],
    [{ n: [1] }, '.'],
  ]);
});

test.each([
  [{ prefix: 'x' }, 'a', 'x-a'],
  [{ prefix: 'x' }, 'xa', 'xa'],
  [{ prefix: 'x' }, 'x', 'x-x'],
  [{ prefix: 'x' }, '@s/a', '@s/x-a'],
  [{ prefix: 'x' }, 'module:a', 'a'],
  [{ prefix: ['w', 'x'] }, 'a', 'x-a'],
  [{ prefix: 'w', strict: false }, 'a', 'a'],
  [{ prefix: 'x', org: 's', orgPrefix: 'o' }, '@s/a', '@s/o-a'],
  [{ prefix: 'x', org: '@t', orgPrefix: 'o' }, '@s/a', '@s/x-a'],
  [{ orgPrefix: 'x' }, 'a', 'x-a'],
])('under %j, %s is %s', async (resolve, id, name) => {
  const files = Object.assign(
    {},
    ...['a', 'xa', 'x-a', 'x-x', '@s/x-a', '@s/o-a'].map((one) => installed(one, { name: one })),
  );
  const [config] = await agreed(files, { presets: [id], plugins: [id] }, () => ({
    overrides: { presets: { resolve }, plugins: { resolve } },
  }));
  expect(config).toEqual({ name, plugins: [{ name }] });
});

test('false makes the keys data, and a processor may give undefined', async () => {
  const options = () => ({
    presets: false,
    plugins: false,
    overrides: { gone: { processor: () => undefined } },
  });
  expect((await agreed({}, { presets: ['a'], plugins: ['b'], gone: 1 }, options))[0]).toEqual({
    presets: ['a'],
    plugins: ['b'],
  });
});

test('the async form waits for every function, and the sync form refuses to', async () => {
  const baseDirectory = project(installed('a', 'module.exports = async () => ({ n: 1 });'));
  const later = async ({ value }) => value;
  const options = {
    baseDirectory,
    preprocessor: later,
    validator: later,
    processor: later,
    postProcessor: later,
    overrides: { n: { preprocessor: later, validator: later } },
  };
  const config = async () => ({ presets: ['a'], plugins: ['a'] });
  expect(await exConfig(config, options)).toEqual(await theirs.exConfig(config, options));
  const sync = [{ postProcessor: later }, { overrides: { n: { validator: later } } }].map(
    (own) => failure(() => exConfigSync({ n: 1 }, own)).code,
  );
  expect(sync).toEqual(['ASYNC_IN_SYNC', 'ASYNC_IN_SYNC']);
});

test.each([
  [
    'the later value wins at every depth',
    { 'a.js': { o: { p: { n: 1 } } } },
    { presets: ['./a'], o: { p: { n: 2 } } },
    { o: { p: { n: 2 } } },
    { o: { p: { n: 1 } } },
  ],
  [
    'a cycle is named',
    { 'a.js': { presets: ['./a'] } },
    { presets: ['./a'] },
    'CYCLE',
    'RangeError',
  ],
  [
    'exports count',
    { 'node_modules/e/package.json': { exports: './x.js' }, 'node_modules/e/x.js': { n: 1 } },
    { presets: ['e'] },
    { n: 1 },
    'MODULE_NOT_FOUND',
  ],
])('unlike in ex-config, %s', (_, files, config, ours, other) => {
  const baseDirectory = project(files);
  const outcomes = [exConfigSync, theirs.exConfigSync].map((resolve) => {
    try {
      return resolve(config, { baseDirectory });
    } catch ({ code, name }) {
      return code ?? name;
    }
  });
  expect(outcomes).toEqual([ours, other]);
});

test('errors name the file and the cause', () => {
  const baseDirectory = project({ 'a.js': { n: 1 }, ...installed('b', {}) });
  const validator = () => JSON.parse('{');
  expect(
    failure(() =>
      exConfigSync({ presets: ['./a'] }, { baseDirectory, overrides: { n: { validator } } }),
    ),
  ).toMatchObject({
    file: join(baseDirectory, 'a.js'),
    path: ['n'],
    cause: { name: 'SyntaxError' },
  });
  expect(
    failure(() =>
      exConfigSync(
        { presets: ['b'] },
        { baseDirectory, overrides: { presets: { resolve: { prefix: 'x' } } } },
      ),
    ).hint,
  ).toContain('"module:b"');
  expect(failure(() => exConfigSync()).message).toContain('A config is required');
  expect(failure(() => exConfigSync({}, { processor: 'push' })).message).toContain('arrayPush');
});
