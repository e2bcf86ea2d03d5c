import fc from 'fast-check';
import * as tapable from 'tapable';
import { failure } from '../../../test/support/project';
import { createEngine } from '../src';

/** For each hook: tapable's class, a config that calls it once, and an answer. */
const HOOKS = {
  resolve: ['AsyncSeriesBailHook', { presets: ['x'] }, { value: {} }],
  options: ['AsyncSeriesWaterfallHook', () => ({}), { a: 2 }],
  preprocess: ['AsyncSeriesWaterfallHook', { a: 1 }, { a: 2 }],
  validate: ['AsyncSeriesHook', { a: 1 }, true],
  process: ['AsyncSeriesBailHook', { a: 1 }, 2],
  postProcess: ['AsyncSeriesWaterfallHook', { a: 1 }, { a: 2 }],
};

function listen(hook, taps, answer) {
  const heard = [];
  hook.intercept({
    register: (tap) => (heard.push(`register ${tap.name}`), tap),
    call: (...args) => heard.push(`call with ${args.length}`),
    tap: ({ name, type }) => heard.push(`tap ${name} ${type}`),
    result: (value) => heard.push(taps.at(-1)?.does === 'answer' ? ['result', value] : 'result'),
    done: () => heard.push('done'),
    error: ({ message }) => heard.push(`error ${message}`),
  });
  taps.forEach(({ type, does }, index) => {
    const act = () => {
      heard.push(`run ${index}`);
      if (does === 'throw') throw new Error(`of ${index}`);
      return does === 'answer' ? answer : undefined;
    };
    const later = () => Promise.resolve().then(act);
    const withCallback = (...args) =>
      void later().then((value) => args.at(-1)(null, value), args.at(-1));
    hook[type](`t${index}`, { tap: act, tapPromise: later, tapAsync: withCallback }[type]);
  });
  return heard;
}

test.each(Object.entries(HOOKS))(
  "the interceptors of %s hear what those of tapable's own hook do",
  async (name, [kind, config, answer]) => {
    const tap = fc.record({
      type: fc.constantFrom('tap', 'tapPromise', 'tapAsync'),
      does: fc.constantFrom('nothing', 'nothing', 'answer', 'throw'),
    });
    const property = fc.asyncProperty(fc.array(tap, { maxLength: 3 }), async (taps) => {
      const args = name === 'options' ? ['options', 'context'] : ['context'];
      const [engine, real] = [createEngine(), new tapable[kind](args)];
      const [ours, theirs] = [engine.hooks[name], real].map((hook) => listen(hook, taps, answer));
      await Promise.allSettled([engine.resolve(config), real.promise(...args)]);
      expect(ours).toEqual(theirs);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  },
);

test('they fire in a sync run too, and a tap that register replaces is the one that runs', () => {
  const engine = createEngine();
  const heard = [];
  engine.hooks.preprocess.tap('old', () => ({ a: 'old' }));
  engine.resolveSync({});
  engine.hooks.preprocess.intercept({
    register: (tap) => ({ ...tap, fn: () => ({ a: 'new' }) }),
    call: ({ value, source }) => heard.push(value, source),
    result: (value) => heard.push(value),
  });
  expect(engine.resolveSync({ a: 1 }).config).toEqual({ a: 'new' });
  expect(heard).toEqual([{ a: 1 }, 'inline config', { a: 'new' }]);
});

test('runs that overlap each get their own answers', async () => {
  const engine = createEngine();
  for (const name of ['a', 'b'])
    engine.hooks.postProcess.tapPromise(name, async ({ value }) => ({ n: value.n + name }));
  const results = await Promise.all(['1', '2'].map((n) => engine.resolve({ n })));
  expect(results.map(({ config }) => config.n)).toEqual(['1ab', '2ab']);
});

test('an interceptor that throws is named', () => {
  const engine = createEngine();
  engine.hooks.validate.intercept({ done: () => JSON.parse('') });
  expect(failure(() => engine.resolveSync({}))).toMatchObject({
    code: 'HOOK_FAILED',
    summary: expect.stringContaining('An interceptor of the validate hook failed'),
  });
});
