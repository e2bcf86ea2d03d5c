// What the built package offers: its entries' exports, their declarations, its commands and its routes.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { root } from '../repository.mjs';

const require = createRequire(join(root, 'package.json'));
/** @type {{ exports: Record<string, string | { types: string }> }} */
const manifest = require('./package.json');
const files = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'string'
    ? []
    : // A preset's module is its function, with the exports of its index.
      {
        name: path.replace('.', 'presetkit'),
        file: join(root, target.types.replace('preset.d.ts', 'index.d.ts')),
      },
);
const program = ts.createProgram(
  files.map(({ file }) => file),
  { module: ts.ModuleKind.Node16, types: [] },
);
const checker = program.getTypeChecker();

/** @param {ts.Symbol} symbol */
const targetOf = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/**
 * @param {ts.Symbol} symbol
 * @returns {ts.Node[]} its declarations, if it is one of the package's own at the top of a file
 */
function declarationsOf(symbol) {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      ({ parent }) =>
        parent &&
        ts.isSourceFile(parent) &&
        resolve(parent.fileName).startsWith(join(root, 'dist')),
    );
}

/** @param {ts.Node} node */
function ownSymbolAt(node) {
  const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  return symbol && declarationsOf(targetOf(symbol)).length > 0 ? targetOf(symbol) : undefined;
}

export const entries = files.map(({ name, file }) => {
  const module = checker.getSymbolAtLocation(/** @type {ts.Node} */ (program.getSourceFile(file)));
  const exports = checker.getExportsOfModule(/** @type {ts.Symbol} */ (module)).map((symbol) => ({
    name: symbol.name,
    isValue: symbol.name in require(name),
    symbol: targetOf(symbol),
  }));
  return { name, file, exports };
});

/** What the entries export, and all that those declarations name. */
export const symbols = new Set(
  entries.flatMap(({ exports }) => exports.map(({ symbol }) => symbol)),
);
for (const symbol of symbols) {
  const visit = (/** @type {ts.Node} */ node) => {
    const named = ownSymbolAt(node);
    if (named) symbols.add(named);
    ts.forEachChild(node, visit);
  };
  declarationsOf(symbol).forEach(visit);
}
export const declarations = [...new Set([...symbols].flatMap(declarationsOf))];

/**
 * @param {ts.Node} declaration
 * @param {Map<ts.Symbol, string>} [names] what to call the package's own symbols
 */
export function print(declaration, names) {
  const substituteNode = (/** @type {ts.EmitHint} */ _, /** @type {ts.Node} */ node) => {
    const symbol = names && ownSymbolAt(ts.isQualifiedName(node) ? node.right : node);
    return symbol ? ts.factory.createIdentifier(names.get(symbol) ?? symbol.name) : node;
  };
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }, { substituteNode })
    .printNode(ts.EmitHint.Unspecified, declaration, declaration.getSourceFile())
    .replace(/^(export |default |declare )+/, '')
    .replace(/import\(".*?"\)\./g, '');
}

/**
 * @param {string[]} path
 * @returns {Promise<string[]>} the usage and the own flags of this command, and of those below it
 */
async function commandsAt(path) {
  let help = '';
  await require('presetkit/cli').runCli([...path, '--help'], {
    stdout: { write: (/** @type {string} */ text) => (help += text) },
  });
  const rowsOf = (/** @type {string} */ title) =>
    [
      ...(new RegExp(`^${title}:\\n((?: .*\\n)+)`, 'm').exec(help)?.[1] ?? '').matchAll(
        /^ {2}(\S.*?) {2}/gm,
      ),
    ].map(([, row = '']) => row);
  const lines = [
    help.slice('Usage: '.length, help.indexOf('\n')),
    ...rowsOf('Options').flatMap((flag) => (flag.includes('--help') ? [] : `  ${flag}`)),
  ];
  for (const [name = ''] of rowsOf('Commands').map((row) => row.split(' ')))
    if (name !== 'help') lines.push(...(await commandsAt([...path, name])));
  return lines;
}

export const commands = await commandsAt([]);

/** @type {Map<string, import('presetkit/operations').Operation<never, unknown>>} */
const served = require('./dist/packages/operations.js').READING;
export const routes = Array.from(
  served,
  ([name, { inputSchema }]) => `${name}(${Object.keys(inputSchema.properties).join(', ')})`,
);
