import { createEngine } from '@presetkit/core';
import { createDeepMerge, deepMerge } from '@presetkit/merge-deep';
import { rootMerge } from '@presetkit/merge-root';
import fc from 'fast-check';
import { merge } from 'webpack-merge';

const RUNS = { seed: 20, numRuns: 200 };
const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

// Few keys and few leaves, so that layers collide often.
const leaf = fc.constantFrom(0, 1, 'x', '', null, false);
const record = (value) =>
  fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true });
const { data, directed } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    leaf,
    fc.array(tie('value'), { maxLength: 3 }),
    record(tie('value')),
  ),
  data: record(tie('value')),
  inner: fc.oneof(
    { maxDepth: 2 },
    tie('value'),
    record(tie('inner')),
    fc.constant({ $delete: true }),
    fc.record({ $replace: tie('value') }, { noNullPrototype: true }),
  ),
  list: fc.record(
    {
      $append: fc.array(leaf, { maxLength: 2 }),
      $prepend: fc.array(tie('value'), { maxLength: 2 }),
      $remove: fc.array(leaf, { maxLength: 2 }),
    },
    { noNullPrototype: true },
  ),
  directed: fc.tuple(record(tie('inner')), tie('list')).map(([rest, list]) => ({ ...rest, list })),
}));

/** Presets p0, p1, ..., each of which may list, switch off and give options to later ones. */
const graphOf = (own) =>
  fc
    .array(
      fc.record({
        own,
        env: fc.option(own),
        lists: fc.array(fc.tuple(fc.nat(5), fc.option(fc.nat(1))), { maxLength: 4 }),
        off: fc.option(fc.nat(5), { freq: 2 }),
        set: fc.option(fc.nat(5), { freq: 2 }),
      }),
      { minLength: 1, maxLength: 6 },
    )
    .map((nodes) =>
      nodes.map(({ own, env, lists, off, set }, index) => {
        const later = nodes.length - index - 1;
        const id = (n) => `p${index + 1 + (n % later)}`;
        const entries = later
          ? [
              ...lists.map(([n, option]) => (option === null ? id(n) : [id(n), { option }])),
              ...(off === null ? [] : [[id(off), false]]),
            ]
          : [];
        return {
          ...own,
          presets: entries,
          presetOptions: later && set !== null ? { [id(set)]: { option: index } } : {},
          $env: { e: env },
        };
      }),
    );

function engineFor(graph, options = {}) {
  const engine = createEngine(options);
  engine.hooks.resolve.tap('graph', ({ id }) => ({
    value: ({ option = null }) => ({ ...graph[id.slice(1)], seen: [[id, option]] }),
  }));
  return engine;
}

function naiveMerge(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return [...a, ...b];
  if (!isObject(a) || !isObject(b)) return b;
  return {
    ...a,
    ...Object.fromEntries(Object.keys(b).map((key) => [key, naiveMerge(a[key], b[key])])),
  };
}

/** Walks every path through the graph, and applies each preset the first time it has certain options. */
function naiveResolve(graph) {
  const applied = new Set();
  let config = {};
  const visit = (id, option, above) => {
    const { presets, presetOptions, $env, ...own } = graph[id.slice(1)];
    const isNew = !applied.has(`${id} ${option}`);
    applied.add(`${id} ${option}`);
    const chain = [...above, { presets, presetOptions }];
    for (const [child, options] of presets.map((entry) => [entry].flat())) {
      if (
        chain.some((one) => one.presets.some((entry) => entry[0] === child && entry[1] === false))
      )
        continue;
      visit(
        child,
        (chain.find((one) => one.presetOptions[child])?.presetOptions[child] ?? options)?.option ??
          null,
        chain,
      );
    }
    if (isNew) config = [{ ...own, seen: [[id, option]] }, $env.e ?? {}].reduce(naiveMerge, config);
  };
  visit('p0', null, []);
  return config;
}

const fieldsOf = (value, path = []) => [
  [path, value],
  ...(typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, child]) => fieldsOf(child, [...path, key]))
    : []),
];

test("on random graphs the result equals a naive model's", () => {
  fc.assert(
    fc.property(graphOf(data), (graph) => {
      expect(engineFor(graph).resolveSync('p0', { env: 'e' }).config).toEqual(naiveResolve(graph));
    }),
    { ...RUNS, numRuns: 600 },
  );
});

test('sync equals async', async () => {
  await fc.assert(
    fc.asyncProperty(graphOf(directed), async (graph) => {
      const engine = engineFor(graph);
      const view = ({ config, layers, warnings }) => ({ config, layers, warnings });
      const sync = view(engine.resolveSync('p0', { env: 'e' }));
      engine.hooks.preprocess.tapPromise('wait', async () => undefined);
      expect(view(await engine.resolve('p0', { env: 'e' }))).toEqual(sync);
    }),
    RUNS,
  );
});

const hooked = {
  keys: {
    a: { process: 'prepend' },
    b: { process: ({ current, value }) => [value, current ?? 0] },
  },
  schema: { properties: { d: { default: [1] } } },
  use: [
    {
      name: 'hooks',
      apply({ hooks }) {
        hooks.preprocess.tap(
          'move',
          ({ value }) => void (Array.isArray(value.c) ? value.c.unshift('new') : delete value.c),
        );
        hooks.postProcess.tap('reverse', ({ value }) => void value.seen.reverse());
      },
    },
  ],
};

describe.each([
  ['deepMerge', {}, directed],
  [
    'rules',
    {
      merger: createDeepMerge({
        arrays: 'unique',
        rules: { a: 'keep', 'b.*': 'replace', c: { matchBy: 'a' } },
      }),
    },
    directed,
  ],
  [
    'a customizer',
    {
      merger: createDeepMerge({
        customizer: (a, b, key) => (key === 'b' && a !== undefined ? [a] : undefined),
      }),
    },
    directed,
  ],
  ['rootMerge', { merger: rootMerge }, data],
  ['webpack-merge', { merger: merge }, data],
  ['hooks', hooked, data],
])('with %s', (_, options, own) => {
  test("the last step of explain is the config's value, at every path", () => {
    fc.assert(
      fc.property(graphOf(own), (graph) => {
        const { config, explain } = engineFor(graph, options).resolveSync('p0', { env: 'e' });
        for (const [path, value] of fieldsOf(config)) {
          const explained = explain(path);
          expect([path, explained.value, explained.steps.at(-1)?.value]).toEqual([
            path,
            value,
            value,
          ]);
        }
      }),
      { ...RUNS, numRuns: 60 },
    );
  });

  test('inputs are never changed, and the result shares nothing with them', () => {
    fc.assert(
      fc.property(graphOf(own), (graph) => {
        const before = JSON.stringify(graph);
        const { config } = engineFor(graph, options).resolveSync('p0', { env: 'e' });
        const inputs = new Set(fieldsOf(graph).map(([, value]) => value));
        expect(JSON.stringify(graph)).toBe(before);
        expect(
          fieldsOf(config).filter(
            ([, value]) => typeof value === 'object' && value && inputs.has(value),
          ),
        ).toEqual([]);
      }),
      { ...RUNS, numRuns: 60 },
    );
  });
});

test('deepMerge called directly is pure, and the same in one call as in many', () => {
  fc.assert(
    fc.property(fc.array(directed, { maxLength: 4 }), (layers) => {
      const before = JSON.stringify(layers);
      expect(deepMerge(...layers)).toEqual(layers.reduce((a, b) => deepMerge(a, b), {}));
      expect(JSON.stringify(layers)).toBe(before);
    }),
    RUNS,
  );
});
