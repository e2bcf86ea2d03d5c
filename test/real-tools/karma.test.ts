import fc from 'fast-check';
import { inNode } from '../support/node';
import { agreed, app } from './bundler-support';
import { sample } from './support';

const conf = (body, kind = '') =>
  app({ 'karma.conf.js': `module.exports = ${kind} (config) => {\n${body}\n};` });

const loaded = (cwd, expression) =>
  inNode(
    cwd,
    `const loader = kit.createLoader(require('presetkit/dialects').karma);
    const result = await loader.load().catch((error) => error);
    return ${expression};`,
  );

test("the function reads Karma's constants and defaults", () => {
  const [{ seen }] = agreed('karma', [
    {
      cwd: conf(
        'const { defaultClient, ...rest } = config; config.set({ seen: structuredClone(rest) });',
      ),
    },
  ]);
  expect(seen).toMatchObject({ LOG_WARN: 'WARN', hostname: null, plugins: ['karma-*'] });
});

test('agrees where a function changes what it has given, or gives nothing', () => {
  const answers = agreed(
    'karma',
    [
      conf('const own = { retryLimit: 1 }; config.set(own); own.retryLimit = 5;'),
      conf(
        'const browsers = ["a"]; config.set({ browsers }); browsers.push("b"); config.browsers.push("c");',
      ),
      conf('config.set(undefined); config.set(false);'),
      conf('throw new Error("no");'),
      app({ 'karma.conf.js': { port: 1 } }),
    ].map((cwd) => ({ cwd })),
  );
  expect(answers).toMatchObject([
    { retryLimit: 1 },
    { browsers: ['a', 'b', 'c'] },
    { retryLimit: 2 },
    'fails',
    'fails',
  ]);
});

test('agrees on generated functions', () => {
  const statement = fc.constantFrom(
    'config.set({ port: 1, browsers: ["a"] })',
    'config.set({ port: undefined, browsers: ["b", "c"], logLevel: config.LOG_ERROR })',
    'config.set({ client: { args: ["x"], mocha: { ui: "tdd" } } })',
    'config.set({ client: { mocha: { grep: /a/, ui: null } }, files: ["a.js", { pattern: "b.js" }] })',
    'config.set({ reporters: [...config.reporters, "dots"], singleRun: !config.singleRun })',
    'config.set({ own: { a: { b: 1 }, list: [1, 2] } })',
    'config.set({ own: { a: false, list: [3] } })',
    'config.set(shared)',
    'shared.browsers.push("late")',
    'shared.own.c++',
    'config.port = 9876',
    'config.retryLimit++',
    'config.own = { d: 1 }',
    'config.own = undefined',
    'delete config.own?.a',
    'config.files.push("c.js")',
    'config.browsers.unshift("first")',
    'config.plugins.push({ "reporter:x": ["value", 1] })',
    'config.client.captureConsole = false',
    'config.client.args.push("y")',
    'config.preprocessors["*.js"] = ["webpack"]',
    'Object.assign(config, { colors: false, own: { e: [1] } })',
    'await new Promise(setImmediate)',
  );
  const requests = sample(fc.array(statement, { minLength: 3, maxLength: 12 }), 200).map((all) => ({
    cwd: conf(['const shared = { browsers: ["s"], own: { c: 1 } }', ...all].join(';\n'), 'async'),
  }));
  expect(agreed('karma', requests)).not.toContain('fails');
});

test('each set and each run of direct writes is a layer, and the defaults are in none', () => {
  const cwd = conf(`config.port = 9876;
    config.set({ files: ['a.js'] });
    config.files.push('b.js');
    config.client.useIframe = false;
    config.set({ port: 2 });`);
  expect(loaded(cwd, '[result.config, result.layers.map(({ value }) => value)]')).toEqual([
    { port: 2, files: ['a.js', 'b.js'], client: { useIframe: false } },
    [
      { port: 9876 },
      { files: ['a.js'] },
      { files: ['a.js', 'b.js'], client: { useIframe: false } },
      { port: 2 },
    ],
  ]);
});

test('the argument of set is the layer itself, and a second load gives the same', () => {
  const cwd = app({
    '.config/karma.conf.js': `const base = { files: ['a.js'], plugins: [{}] };
      module.exports = Object.assign((config) => { config.set(base); config.files.push('b.js'); }, { base });`,
  });
  expect(
    loaded(
      cwd,
      `((fn) => [require('presetkit/dialects').karma.call(fn)[0] === fn.base, loader.loadSync().config.files, result.config.files])(require(result.file))`,
    ),
  ).toEqual([true, ['a.js', 'b.js'], ['a.js', 'b.js']]);
});

test('a config that is no function is refused, with its file', () => {
  expect(loaded(app({ 'karma.conf.js': { port: 1 } }), 'result.message')).toMatch(
    /Karma takes a function[^]*karma\.conf\.js/,
  );
});
