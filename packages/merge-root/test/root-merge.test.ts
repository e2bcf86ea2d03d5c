import { rootMerge } from '@presetkit/merge-root';

test('the last value of each top-level key wins, whole', () => {
  expect(rootMerge({ a: { x: 1 }, list: [1], b: 1 }, { a: { y: 2 } }, null, { list: [2] })).toEqual(
    { a: { y: 2 }, list: [2], b: 1 },
  );
});

test('undefined is skipped, and null wins', () => {
  expect(rootMerge({ proxy: 'x', n: 1 }, { proxy: null, n: undefined })).toStrictEqual({
    proxy: null,
    n: 1,
  });
});

test('no argument is changed or returned', () => {
  const first = Object.freeze({ a: 1 });
  expect(rootMerge(first, { b: 2 })).toEqual({ a: 1, b: 2 });
  expect(rootMerge(first)).not.toBe(first);
});

test('__proto__ does not become the prototype', () => {
  expect(rootMerge(JSON.parse('{"__proto__": {"admin": true}}')).admin).toBeUndefined();
});

test('what is not an object is refused', () => {
  expect(() => rootMerge({}, 'abc')).toThrow('rootMerge takes objects, not a string');
});
