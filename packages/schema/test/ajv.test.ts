import { SchemaShape } from '@presetkit/schema';
import Ajv07 from 'ajv';
import Ajv2019 from 'ajv/dist/2019';
import Ajv2020 from 'ajv/dist/2020';

const KEYS = ['a', 'b', 'é', '0'];
const COMMON = `properties properties patternProperties additionalProperties items contains allOf anyOf
  oneOf not if dependencies $ref $ref`;
const NEWER = 'dependentSchemas unevaluatedProperties unevaluatedItems';
const DRAFTS = [
  ['http://json-schema.org/draft-07/schema#', Ajv07, `${COMMON} tuple prefixItems`],
  [
    'https://json-schema.org/draft/2019-09/schema',
    Ajv2019,
    `${COMMON} ${NEWER} tuple $recursiveRef`,
  ],
  [
    'https://json-schema.org/draft/2020-12/schema',
    Ajv2020,
    `${COMMON} ${NEWER} prefixItems $dynamicRef`,
  ],
];

/** A schema in which each subschema has a number as `probe`, a schema that it refers to, and values. */
function generate(seed, $schema, keywords) {
  let state = seed * 7919;
  const below = (n) => ((state = (state * 48271) % 2147483647) >> 4) % n;
  const pick = (list) => list[below(list.length)];
  let count = 0;

  // A reference that does not step into the value may only point at a later definition, or it would never end.
  function subschema(depth, references, inside) {
    const node = { probe: ++count, ...(below(5) === 0 && { type: pick(['object', 'array']) }) };
    const here = () => subschema(depth - 1, references, inside);
    const part = () => subschema(depth - 1, references, true);
    const makers = {
      properties: () => ({ properties: { [pick(KEYS)]: part(), [pick(KEYS)]: part() } }),
      patternProperties: () => ({
        patternProperties: { [pick(['^\\p{L}$', '^a', '\\d'])]: part() },
      }),
      tuple: () => ({ items: [part()], additionalItems: part() }),
      prefixItems: () => ({ prefixItems: [part()] }),
      // Among other keywords, ajv loses track of what was evaluated, so these stand apart.
      unevaluatedProperties: () => {
        const some = () => makers[pick(['properties', 'patternProperties'])]();
        const others = pick([{ allOf: [some()] }, { anyOf: [makers.properties()] }, some()]);
        return { allOf: [{ ...others, unevaluatedProperties: part() }] };
      },
      unevaluatedItems: () => {
        const tuple = makers.prefixItems();
        const first = keywords.includes('tuple') ? { items: tuple.prefixItems } : tuple;
        const others = pick([{ allOf: [first] }, first, { contains: part() }]);
        return { allOf: [{ ...others, unevaluatedItems: part() }] };
      },
      if: () => ({ if: here(), then: here(), else: here() }),
      $ref: () => {
        const all = [...references, ...(inside ? ['#'] : [])];
        return all.length > 0 && { $ref: pick(all) };
      },
      $recursiveRef: () => inside && { $recursiveRef: '#' },
      $dynamicRef: () => inside && { $dynamicRef: '#node' },
    };
    for (let left = depth > 0 ? 1 + below(3) : 0; left > 0; left--) {
      const keyword = pick(keywords);
      if (makers[keyword]) Object.assign(node, makers[keyword]());
      else if (/Of$/.test(keyword)) node[keyword] = [here(), here()];
      else if (/^depend/.test(keyword)) node[keyword] = { [pick(KEYS)]: here() };
      else node[keyword] = keyword === 'not' ? here() : part();
    }
    return node;
  }

  const dynamic = () =>
    below(2) === 0 &&
    (keywords.includes('$dynamicRef')
      ? { $dynamicAnchor: 'node' }
      : keywords.includes('$recursiveRef') && { $recursiveAnchor: true });
  const leaf = () => subschema(1, [], false);
  // Each resource has its own `$defs.x`, so a wrong base finds a wrong subschema.
  const resource = ($id) => ({
    $id,
    ...dynamic(),
    ...subschema(2, ['#/$defs/x'], false),
    $defs: { x: leaf() },
  });
  const anchor = keywords.includes('dependentSchemas') ? { $anchor: 'named' } : { $id: '#named' };
  const references = ['#/$defs/x', '#/$defs/a~1b%20c', '#named', 'sub/in.json', 'other.json'];
  const schema = {
    $schema,
    $id: 'https://example.test/root.json',
    ...dynamic(),
    ...subschema(3, [...references, 'sub/in.json#/$defs/x'], false),
    $defs: { x: leaf(), 'a/b c': leaf(), y: { ...anchor, ...leaf() }, z: resource('sub/in.json') },
  };
  const value = (depth) => {
    if (depth === 0) return 1;
    if (below(3) === 0) return [value(depth - 1), value(depth - 1)];
    return Object.fromEntries(KEYS.filter(() => below(3)).map((key) => [key, value(depth - 1)]));
  };
  const other = { $schema, ...resource('https://example.test/other.json') };
  return { schema, other, values: [3, 3, 3, 3].map(value) };
}

function* pathsIn(value, path = []) {
  yield path;
  for (const [key, inner] of Object.entries(value))
    yield* pathsIn(inner, [...path, Array.isArray(value) ? Number(key) : key]);
}

describe.each(DRAFTS)('under %s', ($schema, Ajv, words) => {
  const [first, seeds] = (process.env.PRESETKIT_SEEDS ?? '1 60').split(' ').map(Number);
  const [missed, invented] = [[], []];
  let compared = 0;

  beforeAll(() => {
    for (let seed = first; seed < first + seeds; seed++) {
      const { schema, other, values } = generate(seed, $schema, words.split(/\s+/));
      const applied = new Set();
      const options = { allErrors: true, strict: false, validateSchema: false, meta: false };
      const validate = new Ajv({ ...options, code: { optimize: false } })
        .addKeyword({
          keyword: 'probe',
          validate: (probe, _, __, { instancePath }) => !!applied.add(`${instancePath} ${probe}`),
        })
        .addSchema(other)
        .compile(schema);
      const shape = new SchemaShape(schema, undefined, { [other.$id]: other });
      for (const value of values) {
        applied.clear();
        try {
          validate(value);
        } catch (error) {
          // ajv's own code fails for some patternProperties beside a branch that did not pass.
          if (/Cannot set properties of undefined/.test(error.message)) continue;
          throw error;
        }
        const [read, sure] = [new Set(), []];
        for (const path of pathsIn(value)) {
          const name = (probe) => `${path.map((key) => `/${key}`).join('')} ${probe}`;
          for (const { probe } of shape.at(path)) read.add(name(probe));
          sure.push(...shape.read(path).annotations('probe', 0).map(name));
        }
        missed.push(...[...applied].filter((one) => !read.has(one)).map((one) => `${seed} ${one}`));
        invented.push(...sure.filter((one) => !applied.has(one)).map((one) => `${seed} ${one}`));
        compared += applied.size;
      }
    }
  });

  test('every subschema that ajv applies to a value is read at its path', () => {
    expect(missed.slice(0, 5)).toEqual([]);
    expect(compared).toBeGreaterThan(seeds * 20);
  });

  test('ajv applies every subschema that is read as sure', () => {
    expect(invented.slice(0, 5)).toEqual([]);
  });
});
