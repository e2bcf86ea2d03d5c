import { parse } from '@presetkit/formats';
import fc from 'fast-check';
import * as ini from 'ini';
import { failure } from '../../../test/support/project';

function read(text, name, options = {}) {
  const warnings = [];
  const onWarning = ({ code, line }) => warnings.push(`${code} ${line}`);
  return [parse(text, name, { ...options, onWarning }), warnings];
}

describe('INI', () => {
  test.each([
    ['1 ; note', '1'],
    ['1 # note', '1'],
    ['; note', ''],
    ['"ab;cd" ; note', 'ab;cd'],
    ["'ab#cd' # it's a note", 'ab#cd'],
    ["'1e3'", '1e3'],
    ['"a\\tb"', 'a\tb'],
    ['"a" "b"', '"a" "b"'],
    ['"C:\\dir\\" ; note', 'C:\\dir\\'],
    ['\\\\srv\\docs', '\\\\srv\\docs'],
    ['C:\\\\dir', 'C:\\dir'],
    ['a\\;b', 'a;b'],
    ['a\u2028b', 'a\u2028b'],
  ])('%s is %j', (written, a) => {
    expect(read(`a = ${written}`, 'a.ini')).toEqual([{ a }, []]);
  });

  test.each([
    ['#fff', '#fff'],
    ['ab#cd ; note', 'ab#cd'],
    ['C#', 'C#'],
    ['Server=a;Db=b;', 'Server=a;Db=b;'],
    ['text/html; charset=utf8', 'text/html; charset=utf8'],
    ['80;443', '80;443'],
    ['80;note', '80'],
    ['web; note', 'web'],
    ['#fill this in', ''],
    ['1px solid #fff', '1px solid'],
    ['"C:\\new"', 'C:\\new'],
    ['\\\\d+', '\\d+'],
    ["'[1]'", [1]],
    ['"null"', null],
  ])('%s is %j, with a warning', (written, a) => {
    expect(read(`\na = ${written}`, 'a.ini')).toEqual([{ a }, ['AMBIGUOUS_VALUE 2']]);
  });

  test('a name is not cut, and a comment after a lone key is no value', () => {
    expect(parse('[c#]\na#b = 1\n"x=y" = 2\non ; a=b', 'a.ini')).toEqual({
      'c#': { 'a#b': '1', 'x=y': '2', on: true },
    });
  });

  test('a continued value and a __proto__ key are warned of', () => {
    expect(read('a =\n  b\n[__proto__]\nc = 1', 'a.ini')).toEqual([
      { a: '', b: true },
      ['AMBIGUOUS_VALUE 2', 'UNSAFE_KEY 3'],
    ]);
  });

  test('what the ini library writes is read as it reads it', () => {
    const key = fc.stringMatching(/^[a-c][a-c ;#]{0,3}[a-c]$/);
    const leaf = fc.oneof(fc.boolean(), fc.string({ unit: fc.constantFrom(...'a1 ;#=[\né') }));
    const fields = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 3 });
    const flat = fc.oneof(leaf, fc.array(leaf, { minLength: 1 }));
    fc.assert(
      fc.property(fields(fc.oneof(flat, fields(fc.oneof(flat, fields(flat))))), (value) => {
        const text = ini.stringify(value);
        expect(read(text, 'a.ini')).toEqual([ini.parse(text), []]);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test.each([
  ['json', '{\n"a": -123456789012345678}', -123456789012345680],
  ['jsonc', '// note\n{"a": 1e999}', Infinity],
  ['json5', '{\na: 0x20000000000001}', 2 ** 53],
  ['yaml', '\na: 123456789012345678', 123456789012345680],
  ['yaml', '\na: 12e3456', Infinity],
  ['toml', '\na = 1e-999', 0],
])('a number that loses digits in %s is kept, with a warning: %j', (extension, text, a) => {
  expect(read(text, `a.${extension}`)).toEqual([{ a }, ['INEXACT_NUMBER 2']]);
});

test.each(['9007199254740992', '1000000000000000000000000', '3.14159265358979323846', '0e999'])(
  '%s is no cause for a warning',
  (number) => {
    expect([read(`[${number}]`, 'a.json')[1], read(`[${number}]`, 'a.yml')[1]]).toEqual([[], []]);
  },
);

test('what YAML 1.1 reads differently is warned of', () => {
  const text = 'a: 0755\nb: no\nc: 1_000\nd: 1:30\non: "no"\nf: 07\n';
  const value = { a: 755, b: 'no', c: '1_000', d: '1:30', on: 'no', f: 7 };
  expect([read(text, 'a.yml'), read(`%YAML 1.1\n---\n${text}`, 'a.yml')]).toEqual([
    [value, ['AMBIGUOUS_VALUE 1']],
    [value, [3, 4, 5, 6].map((line) => `AMBIGUOUS_VALUE ${line}`)],
  ]);
});

test('a file gives at most 20 warnings of a code', () => {
  expect(read(`[${Array(50).fill('1e999')}]`, 'a.json')[1]).toHaveLength(20);
});

test.each([
  '2025-02-30',
  '1900-02-29',
  '2025-04-31T00:00:00Z',
  '0001-13-01',
  '24:00:00',
  '23:60:00',
])('TOML refuses %s', (date) => {
  expect(failure(() => parse(`\nd = [${date}]`, 'a.toml'))).toMatchObject({
    code: 'PARSE_FAILED',
    line: 2,
  });
});

test('TOML takes a leap day, and any date as a key or a string', () => {
  const { d, ...rest } = parse('d = 2024-02-29\n2025-02-30 = "2025-02-30"', 'a.toml');
  expect([d.toISOString(), rest]).toEqual(['2024-02-29', { '2025-02-30': '2025-02-30' }]);
});

test.each([
  '# note\n{\n\t"a": 1,\n\t"b": ["x"]\n}',
  '{"a": 1, "b": ["x"]} # note',
  '{a: 1, b: [x]}',
  "{'a': 1, 'b': ['x']}",
])('without an extension, %j is YAML', (text) => {
  expect(parse(text, '.trc')).toEqual({ a: 1, b: ['x'] });
});

test.each(['{a:1}', '{a: 1, b:2}', '{a: 1, // note\nb: 2}'])(
  'without an extension, %j is refused, since YAML would misread it',
  (text) => {
    expect(() => parse(text, '.trc')).toThrow('Invalid JSON');
  },
);
