import { mergeExtends, merger } from '@presetkit/compat';
import { failure } from '../../../test/support/project';

const objects = {
  base: { a: 1, l: ['base'], o: { base: 1 } },
  './left': { extend: 'base', b: 1, l: ['left'] },
  right: { b: 2, $env: { $delete: true } },
  child: { extends: ['./left', 'right'], o: { child: 1 } },
  loop: { extends: 'loop' },
  text: 'text',
};
const getter = (id) => objects[id];

test.each(['child', objects.child])(
  '%j is merged over its parents, key by key, and changes none',
  (source) => {
    const before = JSON.stringify(objects);
    const expected = { a: 1, b: 2, l: ['left'], o: { child: 1 }, $env: { $delete: true } };
    expect([mergeExtends(source, getter), merger(getter)(source), JSON.stringify(objects)]).toEqual(
      [expected, expected, before],
    );
  },
);

test('a customiser gets what it gets from assignWith, and undefined lets the child win', () => {
  const calls = [];
  const customiser = (...args) => {
    calls.push(JSON.parse(JSON.stringify(args)));
    return Array.isArray(args[0]) ? args[0].concat(args[1]) : undefined;
  };
  expect(mergeExtends('./left', getter, customiser)).toEqual({
    ...objects.base,
    b: 1,
    l: ['base', 'left'],
  });
  expect(calls.at(-1)).toEqual([
    ['base'],
    ['left'],
    'l',
    { ...objects.base, b: 1 },
    { b: 1, l: ['left'] },
  ]);
});

test.each([
  ['loop', 'The presets form a cycle: loop → loop'],
  [{ extends: 'gone' }, 'The getter has nothing for "gone"'],
  [{ extends: 'text' }, 'Only objects can be merged, not a string'],
])('%j is an error', (source, summary) =>
  expect(failure(() => mergeExtends(source, getter)).summary).toBe(summary),
);
