import { runInNewContext } from 'node:vm';
import { createDeepMerge, deepMerge, opaque } from '@presetkit/merge-deep';
import { failure } from '../../../test/support/project';

describe('by default', () => {
  test('objects merge at every depth, and the later value wins at each', () => {
    expect(
      deepMerge({ a: { b: { c: 1, d: 1 }, e: 1 } }, { a: { b: { c: 2 }, e: 2 } }, { f: 3 }),
    ).toEqual({ a: { b: { c: 2, d: 1 }, e: 2 }, f: 3 });
  });

  test('null, false, 0 and "" win, and undefined is skipped', () => {
    const before = { a: 'x', b: 'x', c: 'x', d: 'x', n: 1 };
    expect(
      deepMerge(before, { a: null, b: false, c: 0, d: '', n: undefined, m: undefined }),
    ).toStrictEqual({ a: null, b: false, c: 0, d: '', n: 1 });
  });

  test('a value of another kind replaces', () => {
    expect(deepMerge({ a: [1], b: { x: 1 }, c: 1 }, { a: { x: 1 }, b: [1], c: [1] })).toEqual({
      a: { x: 1 },
      b: [1],
      c: [1],
    });
  });

  test.each([
    ['a function', () => 1],
    ['a RegExp', /a/],
    ['a Map', new Map()],
    ['a Date', new Date()],
    [
      'an instance',
      new (class Plugin {
        a = 1;
      })(),
    ],
    ['a compiled module', { __esModule: true }],
    ['an opaque object', opaque({ a: 1 })],
    ['an opaque list', opaque([1])],
  ])('%s is kept by reference, and never merged into', (_, value) => {
    expect(deepMerge({ k: { z: 1 } }, { k: value }).k).toBe(value);
    expect(deepMerge({ k: value }, { k: { z: 1 } }).k).toEqual({ z: 1 });
    expect(deepMerge({ k: value }, { k: [2] }).k).toEqual([2]);
  });

  test('objects of another realm, and those without a prototype, are plain', () => {
    const bare = Object.assign(Object.create(null), { y: 2 });
    expect(deepMerge(runInNewContext('({ a: { x: 1 } })'), { a: bare })).toEqual({
      a: { x: 1, y: 2 },
    });
  });

  test('symbol keys are kept', () => {
    const key = Symbol('key');
    expect(deepMerge({ a: { [key]: 1 } }, { a: { b: 2 } }).a[key]).toBe(1);
  });

  test('no key reaches a prototype', () => {
    const hostile = JSON.parse(
      '{"__proto__": {"bad": 1}, "constructor": {"prototype": {"bad": 1}}}',
    );
    for (const merge of [deepMerge, createDeepMerge({ customizer: () => undefined })]) {
      const merged = merge({}, hostile);
      expect([merged.bad, {}.bad, merged.constructor]).toEqual([
        undefined,
        undefined,
        { prototype: { bad: 1 } },
      ]);
    }
  });

  test('a circular value is an error with its path', () => {
    const o = {};
    o.self = o;
    expect(failure(() => deepMerge({ o }, { o }))).toMatchObject({
      code: 'INVALID_CONFIG',
      path: ['o', 'self'],
    });
  });

  test('an argument that is no object is refused', () => {
    expect(() => deepMerge({}, [1])).toThrow('deepMerge takes plain objects, not a list');
  });
});

test.each([
  ['append', ['a', 'b', 'c', 'a']],
  ['prepend', ['c', 'a', 'a', 'b']],
  ['replace', ['c', 'a']],
  ['unique', ['a', 'b', 'c']],
])('arrays: %s', (arrays, expected) => {
  expect(createDeepMerge({ arrays })({ l: ['a', 'b'] }, { l: ['c', 'a'] }).l).toEqual(expected);
});

describe('rules', () => {
  const merged = (rules, ...configs) => createDeepMerge({ rules })(...configs);

  test('unique compares data by content, and RegExps by value', () => {
    expect(
      merged({ l: 'unique' }, { l: [{ a: 1, b: /x/ }, 1] }, { l: [{ b: /x/, a: 1 }, '1'] }).l,
    ).toEqual([{ a: 1, b: /x/ }, 1, '1']);
  });

  test('* is any key, and a name wins over it', () => {
    const rules = { 'r.*': 'replace', 'r.kept': 'append' };
    expect(
      merged(
        rules,
        { r: { a: [1], o: { x: 1 }, kept: [1] } },
        { r: { a: [2], o: { y: 1 }, kept: [2] } },
      ),
    ).toEqual({ r: { a: [2], o: { y: 1 }, kept: [1, 2] } });
  });

  test('a rule under * still applies below a named key', () => {
    expect(
      merged({ '*.l': 'replace', 'a.x': 'keep' }, { a: { l: [1] } }, { a: { l: [2] } }),
    ).toEqual({ a: { l: [2] } });
  });

  test('keep lets the first win', () => {
    expect(merged({ '*': 'keep' }, { a: 1, o: { x: 1 } }, { a: 2, o: { y: 2 }, b: 2 })).toEqual({
      a: 1,
      o: { x: 1 },
      b: 2,
    });
  });

  test('reference keeps the last, uncopied, even if it is circular', () => {
    const plugin = {};
    plugin.self = plugin;
    expect(merged({ 'p.*': 'reference' }, { p: { a: { x: 1 } } }, { p: { a: plugin } }).p.a).toBe(
      plugin,
    );
  });

  test('matchBy merges items across layers, and keeps their place', () => {
    const first = { l: [{ name: 'a', x: 1 }, { name: 'b' }, { other: 1 }] };
    const second = {
      l: [{ name: 'c' }, { name: 'c', twice: true }, { name: 'a', y: 2 }, 'b', { other: 1 }],
    };
    expect(merged({ l: { matchBy: 'name' } }, first, second).l).toEqual([
      { name: 'a', x: 1, y: 2 },
      { name: 'b' },
      { other: 1 },
      { name: 'c' },
      { name: 'c', twice: true },
      { other: 1 },
    ]);
  });

  test('a misspelt strategy or option is refused', () => {
    expect(() => merged({ a: 'replac' })).toThrow('Did you mean "replace"?');
    expect(() => createDeepMerge({ arrays: 'concat' })).toThrow(
      'The strategies are: append, prepend, replace, unique.',
    );
    expect(() => createDeepMerge({ rule: {} })).toThrow('Did you mean "rules"?');
  });
});

describe('customizer', () => {
  test('it answers for some keys, and leaves the rest to the merger', () => {
    const customizer = (a, b, key) => (key === 'n' && a !== undefined ? a + b : undefined);
    expect(
      createDeepMerge({ customizer })({ o: { n: 1, l: ['a', 'b'] } }, { o: { n: 2, l: ['c'] } }),
    ).toEqual({ o: { n: 3, l: ['a', 'b', 'c'] } });
  });

  test("it gets lodash.mergewith's arguments", () => {
    const calls = [];
    const source = { a: 2 };
    createDeepMerge({
      customizer: (a, b, key, object, from) => void calls.push([a, b, key, { ...object }, from]),
    })({ a: 1 }, source);
    expect(calls).toEqual([[1, 2, 'a', { a: 1 }, source]]);
  });

  test('an answer is copied, so that a later layer cannot change an argument', () => {
    const second = { o: { x: 1 } };
    const customizer = (a, b, key) => (key === 'o' && b.x ? b : undefined);
    expect(createDeepMerge({ customizer })({ o: { w: 0 } }, second, { o: { y: 2 } })).toEqual({
      o: { x: 1, y: 2 },
    });
    expect(second).toEqual({ o: { x: 1 } });
  });
});
