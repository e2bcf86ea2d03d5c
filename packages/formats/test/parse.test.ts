import { parse, stringify } from '@presetkit/formats';
import fc from 'fast-check';
import { parse as readYaml } from 'yaml';
import { failure } from '../../../test/support/project';

const VALUE = { name: 'Zoë', on: true, list: ['a', 'b'], db: { host: 'h' } };
const SAMPLES = {
  json: '{\n  // note\n  "name": "Zoë",\n  "on": true,\n  "list": ["a", "b",],\n  "db": { "host": "h" },\n}\n',
  jsonc: '/* note */ {"name": "Zoë", "on": true, "list": ["a", "b"], "db": {"host": "h"}}',
  json5: "{\n  name: 'Zoë',\n  on: true,\n  list: ['a', 'b'],\n  db: { host: 'h' },\n}\n",
  yaml: 'name: Zoë\non: true\nlist:\n  - a\n  - b\ndb:\n  host: h\n',
  yml: '---\n{ name: Zoë, on: true, list: [a, b], db: { host: h } }\n---\n',
  toml: 'name = "Zoë"\non = true\nlist = ["a", "b"]\n\n[db]\nhost = "h"\n',
  ini: '; note\nname = Zoë\non = true\nlist[] = a\nlist[] = b\n\n  [db] ; note\nhost = h\n',
};
const SAVED = {
  'UTF-8': (text) => Buffer.from(text),
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-16 LE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16 BE': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le'),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
};

describe.each(Object.entries(SAMPLES))('.%s', (extension, text) => {
  test.each(Object.entries(SAVED))('saved with %s', (_, save) => {
    expect(parse(save(text), `a.${extension}`)).toEqual(VALUE);
  });

  test('with an upper-case extension', () => {
    expect(parse(text, `A.${extension.toUpperCase()}`)).toEqual(VALUE);
  });

  test('empty, or with comments only, is an empty config', () => {
    const comments = extension.startsWith('json') ? '// a\n/* b */' : '# a\n\n';
    expect(['', ' \n', comments].map((blank) => parse(blank, `a.${extension}`))).toEqual([
      {},
      {},
      {},
    ]);
  });

  test('a merge-conflict marker is named, with its line', () => {
    const conflicted = `\n<<<<<<< HEAD\n${text}\n=======\n>>>>>>> other\n`;
    expect(failure(() => parse(conflicted, `a.${extension}`))).toMatchObject({
      code: 'PARSE_FAILED',
      summary: 'The file has a merge-conflict marker',
      line: 2,
      column: 1,
    });
  });

  test('a legacy code page is not guessed', () => {
    const before = text.slice(0, text.indexOf('ë')).split('\n');
    expect(failure(() => parse(Buffer.from(text, 'latin1'), `a.${extension}`))).toMatchObject({
      message: expect.stringContaining('not valid UTF-8 (byte 0xeb)'),
      file: `a.${extension}`,
      line: before.length,
      column: before.at(-1).length + 1,
    });
  });

  test('any damage gives a value or a PresetkitError', () => {
    const damaged = fc.tuple(
      fc.nat(text.length),
      fc.nat(4),
      fc.string({ unit: fc.constantFrom(...'{}[]"\'\\:=,.#*&<-|\n a1'), maxLength: 4 }),
    );
    fc.assert(
      fc.property(damaged, ([at, cut, junk]) => {
        try {
          parse(text.slice(0, at) + junk + text.slice(at + cut), `a.${extension}`);
        } catch (error) {
          expect(error).toMatchObject({ code: 'PARSE_FAILED', line: expect.any(Number) });
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each([
  ['json', '{\n  "a": 1,\n  "\\u0061": 2\n}', 3, 3],
  ['json5', "{ o: {\n  a: 1,\n  'a': 2 } }", 3, 3],
  ['yaml', 'o:\n  1: x\n  "1": y\n', 3, 3],
  ['toml', 'a = 1\n\na = 2\n', 3, 1],
  ['ini', '[s]\na = 1\n[s]\na = 2\n', 4, 1],
  ['ini', 'db = 1\n[db]\na = 2\n', 2, 1],
])('a duplicate key in %s is an error with its place', (extension, text, line, column) => {
  expect(failure(() => parse(text, `a.${extension}`))).toMatchObject({
    code: 'PARSE_FAILED',
    summary: expect.stringMatching(/^Duplicate key/),
    line,
    column,
  });
});

test.each([
  ['json', '{\n  "a": 1\n  "b": 2\n}', 'comma expected', 3],
  ['json', "{ 'a': 1 }", 'double quotes', 1],
  ['json', '{ "a": "C:\\dir" }', 'backslash', 1],
  ['json', '{ “a”: 1 }', 'curly quotes', 1],
  ['toml', 'a\u00a0= 1', 'no-break space', 1],
  ['json5', '{\n a: }', 'Invalid JSON5', 2],
  ['yaml', 'a: 1\n---\nb: 2\n', 'several YAML documents', 2],
  ['yaml', 'a:\n\tb: 1\n', 'Tabs', 2],
  ['yaml', 'a: 1\nb: *.js\n', 'put it in quotes', 2],
  ['yaml', 'a: !hunter2\n', 'put it in quotes', 1],
  ['toml', 'a = 1\nb = hunter2\n', 'Invalid TOML', 2],
  ['ini', '[open\na = 1\n', 'a section is written as [name]', 1],
  ['ini', 'a = 1\nb: hunter2\n', 'expected key = value', 2],
])('bad %s, %j, is explained and not quoted', (extension, text, message, line) => {
  const error = failure(() => parse(text, `a.${extension}`));
  expect(error).toMatchObject({
    code: 'PARSE_FAILED',
    message: expect.stringContaining(message),
    line,
  });
  expect(error.message).not.toContain('hunter2');
});

describe('YAML', () => {
  test('dates and words like "no" stay as written, also under %YAML 1.1', () => {
    const text = 'day: 2024-01-02\nat: 2024-01-02T03:04:05Z\ncountry: no\n';
    const expected = { day: '2024-01-02', at: '2024-01-02T03:04:05Z', country: 'no' };
    expect([parse(text, 'a.yaml'), parse(`%YAML 1.1\n---\n${text}`, 'a.yaml')]).toEqual([
      expected,
      expected,
    ]);
  });

  test('<< merges, and own keys win', () => {
    expect(parse('base: &b { x: 1, y: 1 }\nown:\n  y: 2\n  <<: *b\n', 'a.yaml').own).toEqual({
      x: 1,
      y: 2,
    });
  });

  test('an alias bomb is refused', () => {
    const levels = Array.from(
      { length: 9 },
      (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`)}]`,
    );
    expect(failure(() => parse(['l0: &l0 [x]', ...levels].join('\n'), 'a.yaml'))).toMatchObject({
      code: 'LIMIT_EXCEEDED',
      file: 'a.yaml',
    });
  });
});

test.each([
  ['// note\n{ "a": "1" }'],
  ['# note\na: "1"'],
  ['; note\na = 1'],
  ['a=1'],
  ['---\na: "1"'],
])('a file without an extension is known by its first line: %j', (text) => {
  expect(parse(text, '.trc')).toEqual({ a: '1' });
});

test('a failure in the format that the first line picked does not fall back to another', () => {
  expect(() => parse('{ "a": tru }', '.trc')).toThrow('Invalid JSON');
  expect(parse('[db]\nurl = a:b', '.trc')).toEqual({ db: { url: 'a:b' } });
  expect(parse('url: a=b', '.trc')).toEqual({ url: 'a=b' });
});

test('UTF-32 and an unknown extension are refused by name', () => {
  expect(() => parse(Buffer.from([0xff, 0xfe, 0, 0, 0x7b, 0, 0, 0]), 'a.json')).toThrow('UTF-32');
  expect(() => parse('', 'a.xml')).toThrow('There is no parser for .xml files');
});

test('YAML takes a whole number under !!float, but no text', () => {
  expect(parse('a: !!float 1\nb: !!float -2', 'a.yaml')).toEqual({ a: 1, b: -2 });
  expect(failure(() => parse('a: !!float one', 'a.yaml')).code).toBe('PARSE_FAILED');
});

describe('stringify', () => {
  test.each([
    ...['off', 'Yes', 'n', '1_000', '0b1', '12:30', '2020-01-02', '<<', '='].map((text) => [
      { [text]: text },
      `"${text}": "${text}"\n`,
    ]),
    [['a\u2028b', 'a\x85b', 'a\u202eb'], '- "a\\u2028b"\n- "a\\u0085b"\n- "a\\u202eb"\n'],
    [[1e21, -1e-7, 1.5e-7, 1], '- 1.0e+21\n- -1.0e-7\n- 1.5e-7\n- 1\n'],
    [{ offset: 'warn', text: 'a\nb\n' }, 'offset: warn\ntext: |\n  a\n  b\n'],
  ])('YAML of %j means the same in version 1.1', (value, text) => {
    expect(stringify(value, 'yaml')).toBe(text);
    expect(readYaml(text, { version: '1.1' })).toEqual(value);
  });

  test.each(['json', 'json5', 'yaml', 'toml', 'ini'])('%s reads back the same', (format) => {
    expect(parse(stringify(VALUE, format), `a.${format}`)).toEqual(VALUE);
  });

  test.each([
    ['json', () => 1],
    ['json', NaN],
    ['json', 1n],
    ['yaml', /x/],
    ['toml', null],
    ['ini', 'true'],
  ])('%s refuses a value that it would change', (format, value) => {
    expect(failure(() => stringify({ ok: 'x', o: { value } }, format))).toMatchObject({
      code: 'INVALID_CONFIG',
      path: ['o', 'value'],
    });
  });
});
