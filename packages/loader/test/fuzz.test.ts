import { createEngine } from '@presetkit/core';
import { formatPath, parsePath, PresetkitError } from '@presetkit/errors';
import { decode, locate, parse, readDotenv } from '@presetkit/formats';
import fc from 'fast-check';
import { installed } from '../../../test/support/project';
import { load, repo } from './support';

const ODD = [
  '\0',
  '\n',
  '\r',
  '\t',
  ' ',
  '\uFEFF',
  '\ud800',
  'é',
  '😀',
  '\\',
  '"',
  "'",
  '__proto__',
  'constructor',
  '%',
  '$&',
];
const textOf = (pieces, maxLength = 7) =>
  fc.array(fc.constantFrom(...pieces, ...ODD), { maxLength }).map((parts) => parts.join(''));
const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 9, numRuns });

/** Gives the value, or `undefined` after one of our own errors. Anything else fails the test. */
function valueOrRefusal(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof PresetkitError && error.code !== 'INTERNAL') return undefined;
    throw error;
  }
}

test('any id is a preset or an error', () => {
  const cwd = repo({
    ...installed('t-preset-a', { a: 1 }),
    ...installed('@t/preset-a', { a: 1 }),
    'a.json': { a: 1 },
  });
  const engines = [
    createEngine({ name: 't' }),
    createEngine({ name: 't', presets: { strict: false } }),
  ];
  const pieces = [
    'a',
    '@',
    '@t',
    '/',
    './',
    '.',
    't-preset',
    '-',
    'module:',
    'file:',
    '#',
    '*',
    ':',
    'x'.repeat(300),
  ];
  holds(1500, textOf(pieces, 4), fc.constantFrom(...engines), (id, engine) => {
    for (const config of [
      { presets: [id] },
      { presets: ['a', [id, false]], presetOptions: { [id]: {} } },
    ])
      expect([1, undefined]).toContain(
        valueOrRefusal(() => engine.resolveSync(config, { cwd }).config.a),
      );
  });
});

test('any text is a key path, and any key path reads back as it was', () => {
  const text = textOf(['a', '.', '[', ']', '0', '12', '["', '"]', '\\u00', '*', '9'.repeat(30)]);
  const result = createEngine().resolveSync({ a: [{ a: 1 }] });
  holds(3000, text, fc.array(fc.oneof(text, fc.nat())), (given, keys) => {
    expect([parsePath(formatPath(keys)), result.explain(given).steps.length < 2]).toEqual([
      keys,
      true,
    ]);
  });
});

test.each([
  [
    'a.json',
    '{ "a": 1, // c\n "b": { "c": [1, { "d": 2 }] } }',
    ['{', '}', '[', ']', ',', ':', '/*', '*/', '"a"', '//'],
  ],
  [
    'a.json5',
    "{ a: 1, 'b': { c: [+1, { d: .5 }], }, }",
    ['{', '}', '[', ']', ',', ':', '/*', '\\u0061', 'a', '\\\n'],
  ],
  [
    'a.yaml',
    'a: &x 1\nb:\n  c:\n    - *x\n    - { d: 2 }\n',
    ['- ', ': ', '? ', '&x ', '*x', '<<: ', '|', '#', '!!set ', '[', '{', '---\n'],
  ],
  [
    'a.toml',
    'a = 1\n[b]\nc = [1, { d = 2 }]\n[[e.f]]\n"g" = """x"""\n',
    ['[', ']', '[[', '.', '=', '#', '"""', "'''", '{', ',', 'a'],
  ],
  [
    'a.ini',
    'a = 1\n[b]\nc[] = 1\nc[] = "2"\n[b.d]\n',
    ['[', ']', '[]', '.', '=', ';', '#', 'a', 'b'],
  ],
  ['.arc', 'a = 1\n[b]\nc = 1', ['[', ']', '{', ':', '=', '#', '- ']],
  [
    'a.ts',
    'const b = { c: [1, { d: 2 }] };\nexport default f({ a: 1, ...b, b } as T);',
    ['{', '}', '(', ')', ',', '...', 'b', '=>', '?', 'exports.', '='],
  ],
  ['.env', 'a=1\nexport b="x\ny"\n# c\n', ['=', '#', '`', 'export ', 'a', ':']],
])('a spoilt %s is a value whose keys are inside the text, or an error', (name, whole, pieces) => {
  const edits = fc.array(fc.tuple(fc.nat(whole.length), fc.nat(3), textOf(pieces, 2)), {
    maxLength: 3,
  });
  holds(1500, edits, (all) => {
    const text = all.reduce(
      (now, [at, cut, piece]) => now.slice(0, at) + piece + now.slice(at + cut),
      whole,
    );
    const isRead = name === '.env' || name === 'a.ts' || valueOrRefusal(() => [parse(text, name)]);
    const places =
      name === '.env'
        ? [...(valueOrRefusal(() => readDotenv(text, name, () => true))?.values() ?? [])].map(
            ({ position }) => position,
          )
        : ['a', 'b.c', 'b.c[1].d', 'e.f[0].g'].map(
            (path) => isRead && valueOrRefusal(() => locate(text, name, path)),
          );
    const lines = text.split(/\r\n?|\n/);
    expect(
      places.filter(
        (place) =>
          place && !(place.column >= 1 && place.column <= lines[place.line - 1].length + 1),
      ),
    ).toEqual([]);
  });
});

test('any bytes are a text or an error', () => {
  holds(
    3000,
    fc.array(fc.constantFrom(0, 0x61, 0xff, 0xfe, 0xef, 0xbb, 0xbf, 0xc3, 0xd8, 0xdc, 10), {
      maxLength: 8,
    }),
    (bytes) => {
      expect(valueOrRefusal(() => decode(Uint8Array.from(bytes), 'a')) ?? '').not.toMatch(
        /\p{Cs}|\uFFFD/u,
      );
    },
  );
});

test('any variable or flag gives a value of the type of its key, or an error', () => {
  const cwd = repo();
  const defaults = { n: 1, b: true, s: '', l: [1], o: { n: 1 } };
  const value = textOf(
    [
      '1',
      '-',
      '.',
      'e9',
      '0x',
      'true',
      'NO',
      'null',
      ',',
      '[',
      ']',
      '{',
      '}',
      '"n":',
      '"$append":',
      '9'.repeat(20),
    ],
    5,
  );
  const rest = fc.oneof(fc.constant(''), textOf(['__', '_', 'N', '0', '1', '.', '-', '['], 3));
  holds(
    2000,
    fc.constantFrom(...Object.keys(defaults)),
    rest,
    value,
    fc.boolean(),
    (key, more, text, isFlag) => {
      const given = isFlag
        ? { flags: { [key + more]: text } }
        : { processEnv: { [`T_${key.toUpperCase()}${more}`]: text } };
      const config = valueOrRefusal(() => load({ cwd, defaults, ...given }).config);
      if (config && !more && config[key] !== null)
        expect(config[key].constructor.name).toBe(defaults[key].constructor.name);
    },
  );
});
