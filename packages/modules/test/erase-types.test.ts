import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { node, NODE_24 } from '../../../test/support/node';
import { repository } from '../../../test/support/project';
import { randomFrom } from '../../../test/support/random';
import { eraseTypes } from '../src/compile/erase-types';

test('types become spaces, so that every value keeps its line and column', () => {
  const text = [
    "import { defineConfig, type Config } from 'demo';",
    'interface Own { é: 1 }',
    'const port: number = Number(process.env.PORT!);',
    'export default defineConfig<Own>({ port } satisfies Config);',
  ];
  expect(eraseTypes(text.join('\r\n')).split('\r\n')).toEqual([
    "import { defineConfig,             } from 'demo';",
    ';                     ',
    'const port         = Number(process.env.PORT );',
    'export default defineConfig     ({ port }                 );',
  ]);
});

test.each([
  'enum A { b }',
  'class A { b?: 1 }',
  'declare const a: 1;',
  'const a = <T>(b: T) => b;',
  'const a = (b?: 1) => b;',
  'function a(this: 1) {}',
  'const a = 1 + 2 as number * 3;',
  'const a = (): {\n} => ({});',
  'import type a = require("b");',
  'const a: = 1;',
  'const a = (b: "é") => b;',
])('it leaves %j to Node', (text) => {
  expect(eraseTypes(text)).toBeUndefined();
});

const PIECES = {
  type: [
    'T',
    'A<B<C>>',
    '{\n a: "𝒳" }',
    '(a: T) => T',
    'typeof a',
    'T[]',
    'A\t| B',
    'const',
    'T /* ; */',
  ],
  value: [
    ...[
      'a',
      '1',
      '{ a: VALUE }',
      '[VALUE, VALUE]',
      '(VALUE)',
      '`${VALUE}`',
      'VALUE + VALUE',
      '/a/',
    ],
    ...[
      'VALUE as TYPE',
      'VALUE satisfies TYPE',
      'VALUE!',
      'VALUE GAP!.b',
      'a?.b!.c',
      'VALUE * VALUE',
    ],
    ...['f<TYPE>(VALUE)', 'new F<TYPE>', 'f<TYPE>', 'f?.<TYPE>()', 'f<TYPE>`a`', 'await VALUE'],
    ...['(PARAMETER) => VALUE', 'async (PARAMETER): TYPE => VALUE', '(a)GAP: TYPE => VALUE'],
    ...['{ m(PARAMETER): TYPE { return VALUE } }', 'a ? (VALUE) : b => 1', '<TYPE>VALUE'],
    ...['function (a): a is TYPE { STATEMENT }', '(a as T) = VALUE', 'VALUE ?? VALUE', '-VALUE'],
  ],
  parameter: [
    'a',
    'a: TYPE',
    '{ a }: TYPE = VALUE',
    '...a: TYPE',
    'a?: TYPE',
    '[a]?',
    'this: TYPE',
  ],
  statement: [
    ...['VALUE', 'VALUE', 'var NAME: TYPE = VALUE', 'let NAME!: TYPE', 'export const NAME = VALUE'],
    ...[
      'type NAME = TYPE',
      'export interface NAME {}',
      'export type NAME<T> = TYPE',
      'if (a) type NAME = 1',
    ],
    ...["import type { NAME } from 'a'", "import type NAME from 'a'", "export type * from 'a'"],
    ...["import { type NAME GAP, NAME, type NAME } from 'a'", "export { type NAME } from 'a'"],
    ...['export default interface NAME {}', 'export declare const NAME: TYPE', "'use strict'"],
    ...['try {} catch (a: any) {}', 'function NAME(): TYPE', 'for (const a of VALUE) {}'],
  ],
  gap: ['', ' ', '\n', '/* , */'],
  end: [';', ';', '\n', '\n', ';\n', ' // a\n'],
};

function generate(seed) {
  const random = randomFrom(seed);
  let names = 0;
  const fill = (text, depth) =>
    text.replace(/TYPE|VALUE|PARAMETER|STATEMENT|GAP|END|NAME/g, (hole) => {
      if (hole === 'NAME') return `n${names++}`;
      const all = PIECES[hole.toLowerCase()];
      return fill(all[random(depth > 2 ? 2 : all.length)], depth + 1);
    });
  return fill('STATEMENTENDSTATEMENTEND', 0);
}

/** What a program means, the text of its functions, and where its names and literals are. A lone semicolon means nothing. */
function meaningOf(code) {
  const { body, directives } = parse(code, { sourceType: 'module' }).program;
  const statements = [...directives, ...body].filter(({ type }) => type !== 'EmptyStatement');
  return JSON.stringify(statements, function (key, value) {
    if (key === 'end' && /Function|Method/.test(this.type)) return code.slice(this.start, value);
    if (key === 'start') return /Identifier|NumericLiteral/.test(this.type) ? value : undefined;
    if (value?.type === 'Directive') return value.value.value;
    if (value?.expression?.type === 'StringLiteral') return value.expression.value;
    return /^(end|loc|extra|\w+Comments)$/.test(key) ? undefined : value;
  });
}

function strippedByNode(texts) {
  const script = `const strip = (text) => { try { return require('module').stripTypeScriptTypes(text); } catch { return null; } };
    console.log(JSON.stringify(JSON.parse(fs.readFileSync(0, 'utf8')).map(strip)));`;
  return JSON.parse(
    node(['-e', script], { command: NODE_24, input: JSON.stringify(texts) }).stdout,
  );
}

const sources = () =>
  ['core', 'loader'].flatMap((name) => {
    const folder = join(repository, 'packages', name, 'src');
    return readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => readFileSync(join(folder, file), 'utf8'));
  });

(NODE_24 ? test : test.skip).each([
  ['generated programs', () => Array.from({ length: 6000 }, (_, seed) => generate(seed + 1)), 1500],
  ["presetkit's own source", sources, 10],
])('what it makes of %s means what Node makes of them', (_, textsOf, fewest) => {
  const texts = textsOf().filter((text) => eraseTypes(text) !== undefined);
  expect(texts.length).toBeGreaterThan(fewest);
  const meaning = (code) => {
    try {
      return code === null ? 'refused' : meaningOf(code);
    } catch {
      return 'no JavaScript';
    }
  };
  const differing = strippedByNode(texts)
    .map((byNode, index) => ({ text: texts[index], byNode, ours: eraseTypes(texts[index]) }))
    .filter(({ byNode, ours }) => meaning(ours) !== meaning(byNode));
  expect(differing.slice(0, 12)).toEqual([]);
});
