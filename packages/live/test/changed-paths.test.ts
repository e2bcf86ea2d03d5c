import { changedPaths } from '../src/state/values';

test('a change under a symbol key counts, and a symbol that is only made again does not', () => {
  const config = (n) => ({ at: { [Symbol('key')]: n }, list: [{ [Symbol('key')]: n }] });
  expect(changedPaths(config(1), config(2), true)).toEqual([['at', 'Symbol(key)'], ['list']]);
  expect(changedPaths(config(1), config(1), true)).toEqual([]);
});
