import fc from 'fast-check';
import mergeWith from 'lodash.mergewith';
import { failure } from '../../../test/support/project';
import { createDeepMerge, deepMerge, opaque } from '../src';

const keys = fc.constantFrom('a', 'b', 'sum', 'first', 'length');
const scalar = fc.oneof(fc.nat(3), fc.constantFrom('x', null, false));
const objectsOf = (...more) =>
  fc.letrec((tie) => ({
    object: fc.dictionary(keys, tie('value'), { maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof({ maxDepth: 3 }, scalar, ...more, tie('object'), tie('object')),
  })).object;
const list = fc.array(scalar, { maxLength: 2 });

test('under a customizer it asks and gives what lodash.mergewith does, once lodash is told to append lists', () => {
  const recording = (calls) => (current, value, key) => {
    calls.push([key, structuredClone(current), value]);
    if (key === 'sum' && typeof current === 'number' && typeof value === 'number')
      return current + value;
    return key === 'first' ? current : undefined;
  };
  const property = fc.property(
    fc.array(objectsOf(list), { minLength: 2, maxLength: 4 }),
    ([first, ...rest]) => {
      const [ours, theirs] = [[], []];
      const withOurLists = (current, value, key) => {
        const answer = recording(theirs)(current, value, key);
        if (answer !== undefined) return answer;
        if (Array.isArray(value)) return [...(Array.isArray(current) ? current : []), ...value];
        // lodash would write an object's keys onto a list.
        return Array.isArray(current) && Object(value) === value
          ? mergeWith({}, value, withOurLists)
          : undefined;
      };
      const merged = createDeepMerge({ customizer: recording(ours) })(first, ...rest);
      const expected = mergeWith(JSON.parse(JSON.stringify(first)), ...rest, withOurLists);
      expect(JSON.stringify([merged, ours])).toBe(JSON.stringify([expected, theirs]));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('a customizer without answers changes nothing about directives and what is kept by reference', () => {
  const special = fc.constantFrom(
    undefined,
    { $delete: true },
    { $replace: { a: 1 } },
    /x/,
    opaque({ a: 1 }),
    { [Symbol.for('s')]: 1 },
    { constructor: Object },
  );
  const merge = createDeepMerge({ customizer: () => undefined });
  const property = fc.property(fc.array(objectsOf(list, special), { maxLength: 4 }), (configs) => {
    expect(Object.entries(merge(...configs))).toEqual(Object.entries(deepMerge(...configs)));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('lodash itself goes into objects, so its stack has those around a key', () => {
  const inner = { b: 2 };
  const seen = [];
  const customizer = (...args) => void seen.push([args[2], args[5].has(inner)]);
  createDeepMerge({ customizer })({ a: { b: 1 } }, { a: inner });
  expect(seen).toEqual([
    ['a', false],
    ['b', true],
  ]);
});

test('an error has the path, also that of a circle which lodash would keep', () => {
  const merge = createDeepMerge({ customizer: () => undefined });
  const o = {};
  o.self = o;
  expect(failure(() => merge({ o: { self: {} } }, { o })).path).toEqual(['o', 'self']);
  const bad = { a: { x: { y: 1 }, b: { $append: [1] } } };
  expect(failure(() => merge({ a: { x: {}, b: 1 } }, bad)).path).toEqual(['a', 'b', '$append']);
});
