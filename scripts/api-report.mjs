// Writes API.md: every public type, flag and route, so that a change to one shows in a review.
// With --check it only compares.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import ts from 'typescript';
import { root } from './repository.mjs';

process.chdir(root);
const require = createRequire(resolve('package.json'));
/** @type {{ exports: Record<string, string | { types: string }> }} */
const manifest = require('./package.json');
const entries = Object.entries(manifest.exports).flatMap(([path, target]) =>
  typeof target === 'string'
    ? []
    : { name: path.replace('.', 'presetkit'), file: resolve(target.types) },
);
const program = ts.createProgram(
  entries.map(({ file }) => file),
  { module: ts.ModuleKind.Node16, types: [] },
);
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** @param {ts.Symbol | undefined} symbol */
function declarationsOf(symbol) {
  const own =
    symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return (own?.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter(
      (node) =>
        node.parent &&
        ts.isSourceFile(node.parent) &&
        resolve(node.parent.fileName).startsWith(resolve('dist')),
    );
}

/** What the entries export, and in the end all that those declarations name. @type {Set<ts.Node>} */
const declarations = new Set();

const exported = entries.map(({ name, file }) => {
  const module = checker.getSymbolAtLocation(/** @type {ts.Node} */ (program.getSourceFile(file)));
  const whole = module?.exports?.get(ts.InternalSymbolName.ExportEquals);
  // A preset's module is its function, with the exports of its index.
  const index = whole && program.getSourceFile(file.replace('preset.d.ts', 'index.d.ts'));
  const symbols = checker.getExportsOfModule(
    /** @type {ts.Symbol} */ (index ? checker.getSymbolAtLocation(index) : module),
  );
  for (const node of symbols.flatMap(declarationsOf)) declarations.add(node);
  const lines = symbols.map((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const isValue = symbol.name in require(name);
    return `${isValue ? '' : 'type '}${symbol.name}${target.name === symbol.name ? '' : ` (${target.name})`}`;
  });
  return section(name, 'text', lines.sort());
});

for (const declaration of declarations) {
  const visit = (/** @type {ts.Node} */ node) => {
    if (ts.isIdentifier(node))
      for (const other of declarationsOf(checker.getSymbolAtLocation(node)))
        declarations.add(other);
    ts.forEachChild(node, visit);
  };
  visit(declaration);
}
const nameOf = (/** @type {string} */ text) => /^\w+ (\w+)/.exec(text)?.[1] + text;
const types = Array.from(declarations, (node) =>
  printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export |default |declare )+/, '')
    .replace(/import\(".*?"\)\./g, ''),
).sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));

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

/** @type {Map<string, import('presetkit/operations').Operation<never, unknown>>} */
const served = require('./dist/packages/operations.js').READING;
const routes = Array.from(
  served,
  ([name, { inputSchema }]) => `${name}(${Object.keys(inputSchema.properties).join(', ')})`,
);

/**
 * @param {string} title
 * @param {string} language
 * @param {string[]} lines
 */
function section(title, language, lines) {
  return `## ${title}\n\n\`\`\`${language}\n${lines.join('\n')}\n\`\`\`\n`;
}

const report = [
  '# The public API\n\nWritten by `npm run api`. A declaration that no entry exports is listed because a public one uses it.\n',
  ...exported,
  section('Commands', 'text', await commandsAt([])),
  section("The daemon's operations, and the MCP tools", 'text', routes),
  section('Declarations', 'ts', types),
].join('\n');

if (!process.argv.includes('--check')) writeFileSync('API.md', report);
else if (readFileSync('API.md', 'utf8') !== report) {
  console.error(
    'The public API is not as API.md has it. If that is intended, run "npm run api", and commit the file.',
  );
  process.exitCode = 1;
}
