import { functionalMerge, pipeMerge } from '@presetkit/merge-functional';

const wrapIn = (tag) => (inner) => (text) => `${tag}(${inner(text)})`;

test('the first function is the base, and the last wrapper is outermost', () => {
  expect(functionalMerge((text) => text, wrapIn('a'), wrapIn('b'))('x')).toBe('b(a(x))');
});

test('the {} that a fold starts from is ignored', () => {
  const base = () => 1;
  expect([functionalMerge({}, base), pipeMerge({}, base)]).toEqual([base, base]);
});

test('a wrapper that returns no function is refused', () => {
  expect(() =>
    functionalMerge(
      () => 1,
      () => 2,
    ),
  ).toThrow('A wrapper must return a function, but returned a number');
});

test('data is refused and not dropped', () => {
  expect(() => pipeMerge(() => 1, { a: 1 })).toThrow('pipeMerge takes functions, not an object');
});

test('in a pipe each function gets the previous result', () => {
  expect(
    pipeMerge(
      (a, b) => a + b,
      (n) => n * 10,
      String,
    )(1, 2),
  ).toBe('30');
});

test('a pipe waits for a promise on the way', async () => {
  expect(
    await pipeMerge(
      async (n) => n + 1,
      (n) => n * 10,
    )(1),
  ).toBe(20);
});
