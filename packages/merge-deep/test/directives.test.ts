import { createDeepMerge, deepMerge } from '@presetkit/merge-deep';
import { failure } from '../../../test/support/project';

const applied = (current, written) => deepMerge({ k: current }, { k: written });
const abc = ['a', 'b', 'c'];

test.each([
  [{ x: 1 }, { $replace: { y: 2 } }, { y: 2 }],
  [abc, { $replace: null }, null],
  [abc, { $append: ['d'] }, ['a', 'b', 'c', 'd']],
  [abc, { $prepend: ['d'] }, ['d', 'a', 'b', 'c']],
  [['a', 'b', 'a'], { $remove: ['a', 'absent'] }, ['b']],
  [abc, { $remove: [/[ab]/] }, ['c']],
  [[{ id: 1, x: 1 }, { id: 2 }], { $remove: [{ id: 1 }] }, [{ id: 2 }]],
  [abc, { $append: ['a'], $remove: ['a'], $prepend: ['z'] }, ['z', 'b', 'c', 'a']],
  [undefined, { $append: ['a'] }, ['a']],
  [null, { $prepend: ['a'] }, ['a']],
  [
    [{ id: 1, o: { x: 1 } }],
    { $patch: { match: { id: 1 }, set: { o: { y: 2 } } } },
    [{ id: 1, o: { x: 1, y: 2 } }],
  ],
  [abc, { $patch: { match: 'b', set: 'B' } }, ['a', 'B', 'c']],
  [abc, { $patch: { match: (item) => item > 'a', set: 'B' } }, ['a', 'B', 'c']],
  [abc, { $patch: { match: 'b', before: ['x'], after: ['y'] } }, ['a', 'x', 'b', 'y', 'c']],
  [abc, { $patch: { match: 'c', before: 'a' } }, ['c', 'a', 'b']],
  [
    abc,
    {
      $patch: [
        { match: 'a', after: 'b' },
        { match: 'c', set: 'C' },
      ],
    },
    ['b', 'a', 'C'],
  ],
  [
    undefined,
    { deep: [{ list: { $append: [1] }, gone: { $delete: true } }] },
    { deep: [{ list: [1] }] },
  ],
  [{ $ref: 'a' }, { $id: 'b' }, { $ref: 'a', $id: 'b' }],
])('%j with %j', (current, written, expected) => {
  expect(applied(current, written)).toStrictEqual({ k: expected });
});

test('$delete removes the key, and $remove makes no list where there was none', () => {
  expect(applied(1, { $delete: true })).toStrictEqual({});
  expect(applied(undefined, { $remove: ['a'] })).toStrictEqual({});
});

test('a directive wins over a rule, and a matched list can name an item by its key', () => {
  const merge = createDeepMerge({ arrays: 'replace', rules: { m: { matchBy: 'name' } } });
  expect(
    merge(
      { l: [1], m: [{ name: 'a' }, { name: 'b' }] },
      { l: { $append: [2] }, m: { $remove: ['a'] } },
      { m: [{ name: 'b', x: 1 }] },
    ),
  ).toEqual({ l: [1, 2], m: [{ name: 'b', x: 1 }] });
});

test('in a list of functions, a function is looked for and not called', () => {
  const [a, b] = [jest.fn(), jest.fn()];
  expect(applied([a, b], { $remove: [a] }).k).toEqual([b]);
  expect(a).not.toHaveBeenCalled();
});

test.each([
  [abc, { $append: 'd' }, '$append takes a list, not a string', ['k', '$append']],
  [
    { x: 1 },
    { $append: [1] },
    '$append works on a list, but the value here is an object',
    ['k', '$append'],
  ],
  [1, { $delete: false }, '$delete must be true', ['k', '$delete']],
  [abc, { $append: [], $prepnd: [] }, 'Did you mean "$prepend"?', ['k', '$prepnd']],
  [
    abc,
    { $patch: { match: 'z', set: 1 } },
    '$patch matches none of the 3 items',
    ['k', '$patch', 'match'],
  ],
  [abc, { $patch: { match: 'a', before: 'z' } }, 'give "before" a list', ['k', '$patch', 'before']],
  [abc, { $patch: { match: 'a' } }, 'one or more of set, before and after', ['k', '$patch']],
  [abc, [{ $delete: true }], 'An item of a list cannot delete itself', ['k', 0]],
])('%j with %j is refused', (current, written, message, path) => {
  expect(failure(() => applied(current, written))).toMatchObject({
    code: 'INVALID_CONFIG',
    message: expect.stringContaining(message),
    path,
  });
});

test('a directive at the top of a config is refused', () => {
  expect(() => deepMerge({}, { $replace: {} })).toThrow(
    '$replace must stand under the key that it changes',
  );
});
