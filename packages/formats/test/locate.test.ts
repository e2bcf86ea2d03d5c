import { createLocator, locate, stringify } from '@presetkit/formats';
import fc from 'fast-check';

/** Checks that `path` is found at the § in the text, or nowhere if there is none. */
function expectAt(filename, marked, path, value = undefined) {
  const before = marked.split('§')[0].split('\n');
  const expected = marked.includes('§')
    ? { line: before.length, column: before.at(-1).length + 1 }
    : undefined;
  const text = marked.replace('§', '');
  const values = value && path.reduce((all, key) => [...all, all.at(-1)?.[key]], [value]);
  expect(
    value ? createLocator(text, filename)(path, values) : locate(text, filename, path),
  ).toEqual(expected);
}

test.each([
  ['a.json', '{ "x": "\\"b\\": {", /* "a": */\n "a": { §"b": 1 } }', 'a.b'],
  ['a.json', '{ "a": [1, [], {},\n §"x"] }', 'a[3]'],
  ['a.json', '{ "a": 1 }', 'b'],
  ['a.json5', "{ a: { 'c': +1.5,\n §b: .5 } }", 'a.b'],
  ['a.yaml', 'a:\n  - x\n  - k: 1\n    §b: 2\n', 'a.1.b'],
  ['a.yaml', 'base: &b\n  §x: 1\nown:\n  <<: *b\n', 'own.x'],
  ['a.yaml', 'base: &b\n  x: 1\nown:\n  <<: *b\n  §x: 2\n', 'own.x'],
  ['a.toml', 's = """\nb = 1\n""""\n[a]\n§b = 1\n', 'a.b'],
  ['a.toml', 'a . §"b.c".d = 1\n', ['a', 'b.c']],
  ['a.toml', '[[l]]\nx = 1\n[[l]]\n[l.o]\n§x = 2\n', 'l[1].o.x'],
  ['a.toml', "a = [ # ]\n 1979-05-27 07:32:00Z, { k = '\\', §j = 1 } ]\n", 'a[1].j'],
  ['a.ini', 'b = 0\n[a.c]\n  §b = 1\n', 'a.c.b'],
  ['a.ini', 'l[] = 0\r\n§l[] = 1\r\n', 'l[1]'],
])('in %s: %j', (filename, text, path) => expectAt(filename, text, path));

test.each(['json', 'json5', 'yaml', 'toml'])(
  'every key of generated %s is found where its name stands',
  (format) => {
    const key = fc.stringMatching(/^[a-z]{1,3}$/);
    const { table } = fc.letrec((tie) => ({
      table: fc.dictionary(key, tie('value'), { maxKeys: 4, noNullPrototype: true }),
      value: fc.oneof(
        { maxDepth: 3 },
        fc.string(),
        fc.integer(),
        fc.array(tie('value'), { maxLength: 3 }),
        tie('table'),
      ),
    }));
    const pathsOf = (value) =>
      typeof value !== 'object'
        ? []
        : Object.entries(value).flatMap(([name, child]) => [
            [name],
            ...pathsOf(child).map((rest) => [name, ...rest]),
          ]);
    fc.assert(
      fc.property(table, (value) => {
        const text = stringify(value, format);
        const find = createLocator(text, `a.${format}`);
        for (const path of pathsOf(value).filter((keys) => /[a-z]/.test(keys.at(-1)))) {
          const { line, column } = find(path);
          expect(text.split('\n')[line - 1].slice(column - 1)).toMatch(
            new RegExp(`^"?${path.at(-1)}\\b`),
          );
        }
      }),
      { seed: 2, numRuns: 150 },
    );
  },
);

describe('in code', () => {
  const ab = ['a', 'b'];

  test.each([
    ['a.js', 'const other = { a: { b: 0 } };\nmodule.exports = { a: { §b: 1 } };'],
    ['a.js', 'exports.a = { §"b": 1 };'],
    [
      'a.js',
      'exports.default = void 0;\nexports.default = (0, kit.defineConfig)({ a: { §b: 1 } });',
    ],
    ['a.mjs', 'const a = { §b: 1 };\nconst c = { a };\nexport { c as default };'],
    ['a.ts', 'export default defineConfig<T>({ a: { [§`b`]: 1 } as const } satisfies T);'],
    ['a.cts', 'export = Object.freeze({ a: { §b: 1 } });'],
    [
      'a.ts',
      'export default async function (o: O) {\n const f = () => ({ a: { b: 0 } });\n return { a: { §b: f().a.b + 1 } };\n}',
    ],
    [
      'a.js',
      'const p = () => ({ a: { §b: 1 } });\np.optionsSchema = { a: { b: 0 } };\nmodule.exports = p;',
    ],
    ['a.js', 'module.exports = Object.assign(() => ({ a: { §b: 1 } }), { optionsSchema: {} });'],
    ['a.js', 'const base = { §b: 1 };\nmodule.exports = { a: { b: 0, ...base } };'],
    ['a.js', 'module.exports = { a: { ...require("x"), §b: f() } };'],
    ['a.js', 'module.exports = { a: { §b: 1, ...require("x") } };'],
    ['a.js', 'module.exports = { a: { b: 0, ...(x && { §b: 1 }) } };'],
    ['a.js', 'module.exports = { a: x ? { b: 0 } : { §b: 1 } };'],
    [
      'a.js',
      'module.exports = () => { if (x) return { m: 1, a: { b: 1 } };\n return { a: { §b: 1 } }; };',
    ],
    ['a.js', 'const c = { a: { b: 0 } };\nif (x) c.a.§b = 1;\nmodule.exports = c;'],
    ['a.js', 'const c = { a: { §b: 1 } };\nif (x) c.a.b = 0;\nmodule.exports = c;'],
    ['a.js', 'module.exports = transform({ a: { §b: 1 } });'],
    ['a.js', 'function make() { return { §b: 1 }; }\nmodule.exports = { a: make() };'],
  ])('%s has a.b = 1 at the mark: %j', (filename, text) =>
    expectAt(filename, text, ab, { a: { b: 1 } }),
  );

  test.each([
    'module.exports = { a: { b: 0, ...require("x") } };',
    'module.exports = { a: { b: f(), ...require("x") } };',
    'module.exports = { a: { [key]: 1 } };',
    'module.exports = { a: x ? { b: 1 } : { b: 1 } };',
    'module.exports = transform({ a: { b: f() } });',
    'const a = { b: 1 };\nmodule.exports = ({ a }) => ({ a });',
    'const c = { a: { b: 0 } };\nmutate(c);\nmodule.exports = c;',
    'const c = { a: { b: f() } };\nmutate(c);\nmodule.exports = c;',
    'const c = { a: { b: f() } };\nObject.assign(c.a, { b: 1 });\nmodule.exports = c;',
    'const c = { a: { b: f() } };\nconst { a } = c;\na.b = 1;\nmodule.exports = c;',
    'let a = b, b = a;\nmodule.exports = { a };',
    'module.exports = {',
  ])('no line is guessed for %j', (text) => expectAt('a.js', text, ab, { a: { b: 1 } }));

  test('an item of a list that was reordered has the line of the literal that is there now', () => {
    const text = 'const l = [f()];\nl.unshift(§42);\nmodule.exports = { l };';
    expectAt('a.js', text, ['l', 0], { l: [42, 'x'] });
    expectAt('a.js', 'const l = [§1];\nl.sort();\nmodule.exports = { l };', ['l', 0], { l: [1] });
  });

  test('an item after a spread is counted from the end', () => {
    expectAt('a.js', 'module.exports = { l: [§"a", ...x, "b"] };', ['l', 0], {
      l: ['a', 'z', 'b'],
    });
    expectAt('a.js', 'module.exports = { l: ["a", ...x, §"b"] };', ['l', 2], {
      l: ['a', 'z', 'b'],
    });
    expectAt('a.js', 'module.exports = { l: ["a", ...x, "b"] };', ['l', 2]);
  });
});
