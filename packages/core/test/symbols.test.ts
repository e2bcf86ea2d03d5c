import { createEngine } from '@presetkit/core';
import { createDeepMerge, deepMerge, opaque } from '@presetkit/merge-deep';
import { rootMerge } from '@presetkit/merge-root';
import { lazyCopy } from '../src/fold/lazy-copy';
import { DEFAULT_LIMITS } from '../src/model/limits';
import { Values } from '../src/model/values';
import { failure } from '../../../test/support/project';

const key = Symbol('key');
const first = { at: { [key]: { a: 1, list: [1] } } };
const second = { at: { [key]: { b: 2, list: [2] } } };
const both = { at: { [key]: { a: 1, b: 2, list: [1, 2] } } };

test('a direct call merges and copies what is under a symbol', () => {
  expect(deepMerge(first, second)).toEqual(both);
  expect(deepMerge(first).at[key].list).not.toBe(first.at[key].list);
  expect(deepMerge(first, { at: { [key]: { $delete: true } } }).at[key]).toBeUndefined();
  const kept = opaque({});
  expect(deepMerge({ [key]: kept })[key]).toBe(kept);
});

test.each([
  ['deepMerge', deepMerge, both],
  ['a customizer', createDeepMerge({ customizer: () => undefined }), both],
  ['a merger of the tool', (a, b) => deepMerge(a, b), both],
  ['rootMerge', rootMerge, second],
])('with %s, the result and the frozen config so far have copies', (_, merger, expected) => {
  let soFar;
  const look = (_options, { config }) => ((soFar = config), {});
  const { config } = createEngine({ merger }).resolveSync({ presets: [first, second, look] });
  expect([config, soFar]).toEqual([expected, expected]);
  expect([soFar, config, second].map(({ at }) => Object.isFrozen(at[key]))).toEqual([
    true,
    false,
    false,
  ]);
  expect(config.at[key]).not.toBe(second.at[key]);
});

test('options and list items that differ only under a symbol are different', () => {
  const preset = (options) => ({ list: [options[key]] });
  const presets = [1, 2, 2].map((n) => ['p', { [key]: n }]);
  const engine = createEngine();
  engine.hooks.resolve.tap('test', () => ({ value: preset }));
  expect(engine.resolveSync({ presets }).config).toEqual({ list: [1, 2] });
  const list = [{ [key]: 1 }, { [key]: 2 }];
  expect(deepMerge({ list }, { list: { $remove: [{ [key]: 1 }] } }).list).toEqual([{ [key]: 2 }]);
});

test('a block with a condition keeps its symbols', () => {
  const config = { $overrides: [{ files: '*', [key]: 1 }] };
  expect(createEngine().resolveSync(config, { filename: 'a' }).config[key]).toBe(1);
});

test('a lazy copy has them', () => {
  const copy = lazyCopy(() => first, false, new Values(DEFAULT_LIMITS));
  expect(copy.at[key].a).toBe(1);
  expect(Reflect.ownKeys(copy.at)).toEqual([key]);
});

test('a circle through a symbol is an error with its path', () => {
  const at = {};
  at[key] = at;
  for (const work of [() => deepMerge({ at }), () => createEngine().resolveSync({ at })])
    expect(failure(work)).toMatchObject({ code: 'INVALID_CONFIG', path: ['at', 'Symbol(key)'] });
});
