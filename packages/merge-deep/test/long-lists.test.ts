import { createDeepMerge, deepMerge } from '@presetkit/merge-deep';
import fc from 'fast-check';

const range = (length) => Array.from({ length }, (_, index) => index);

beforeEach(() => void jest.spyOn(process, 'emitWarning').mockImplementation(() => undefined));
afterEach(() => void jest.restoreAllMocks());

const name = fc.constantFrom('a', 'b', 'ab');
const fields = fc.record(
  { name, test: fc.constantFrom(/a/, /b/, 'a'), at: fc.record({ x: fc.nat(2) }) },
  { requiredKeys: [], noNullPrototype: true },
);
const item = fc.oneof(name, fc.nat(2), fields);
const pattern = fc.oneof(item, fc.constant(/b/));
const patch = fc.oneof(
  fc.record({ match: pattern, set: item }),
  fc.record({ match: pattern, after: fc.oneof(pattern, fc.array(item, { maxLength: 3 })) }),
  fc.record({ match: pattern, set: item, before: fc.oneof(pattern, fc.array(item)) }),
);

// A directive with one pattern reads the list from its start, and uses no index.
describe.each([
  ['a plain list', deepMerge],
  ['a matchBy list', createDeepMerge({ rules: { k: { matchBy: 'name' } } })],
])('in %s, many patterns at once do what they do one by one', (_, merge) => {
  const many = (arbitrary) => fc.array(arbitrary, { minLength: 150, maxLength: 200 });

  test('$patch', () => {
    const property = fc.property(many(item), many(patch), (items, patches) => {
      const base = { k: { $append: items } };
      let expected = items;
      const applied = patches.filter((one) => {
        try {
          expected = merge({ k: { $append: expected } }, { k: { $patch: one } }).k;
          return true;
        } catch {
          return false;
        }
      });
      expect(applied.length).toBeGreaterThan(50);
      expect(merge(base, { k: { $patch: applied } }).k).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });

  test('$remove', () => {
    const rare = fc.record({ name, at: fc.record({ x: fc.nat(20) }), test: fc.constant(/a/) });
    const property = fc.property(many(item), many(rare), name, (items, patterns, last) => {
      const all = [...patterns, ...range(10).map((n) => n + 2), last];
      const base = { k: { $append: items } };
      const oneByOne = merge(base, ...all.map((one) => ({ k: { $remove: [one] } })));
      expect(merge(base, { k: { $remove: all } })).toEqual(oneByOne);
    });
    fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

test('the first of equal items is still found after many were inserted at one place', () => {
  const inserts = range(500).map(() => ({ match: 'start', after: ['x'] }));
  const sets = range(500).map((set) => ({ match: 'x', set }));
  const merged = deepMerge({ k: ['start', 'end'] }, { k: { $patch: [...inserts, ...sets] } });
  expect(merged.k).toEqual(['start', ...range(500), 'end']);
});

test.each(['$patch', '$remove'])('a long %s reads each item only a few times', (directive) => {
  let reads = 0;
  class Step {
    kind = 'step';

    constructor(id) {
      Object.defineProperty(this, 'id', { get: () => (reads++, id) });
    }
  }
  const ids = range(2000).reverse();
  const operand = ids.map((id) => (directive === '$patch' ? { match: { id }, set: id } : { id }));
  const { k } = deepMerge(
    { k: range(2000).map((id) => new Step(id)) },
    { k: { [directive]: operand } },
  );
  expect(k).toEqual(directive === '$patch' ? range(2000) : []);
  expect(reads).toBeLessThan(2000 * 15);
});

test('a rule for one index applies to the item that is patched there', () => {
  const merge = createDeepMerge({ rules: { 'k.1': 'replace' } });
  const $patch = [0, 1].map((id) => ({ match: { id }, set: { on: true } }));
  expect(merge({ k: [{ id: 0 }, { id: 1 }] }, { k: { $patch } }).k).toEqual([
    { id: 0, on: true },
    { on: true },
  ]);
});
