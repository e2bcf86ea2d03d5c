// The API of the last release, which every later one must keep.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { typeComparer } from './compare-types.mjs';
import { commands, declarations, entries, print, routes, symbols } from './surface.mjs';

/** A type that depends on a tool's config is compared as it is for this one. */
const SAMPLE = '{ port: number; hosts: string[]; db?: { user: string } }';

const spaceOf = (/** @type {string} */ entry) => entry.replace(/\W/g, '_');

/** One line for each command, flag, route and field of a route. */
function facts() {
  let command = '';
  const ofCommands = commands.map((line) => {
    if (line.startsWith(' ')) return `${command} ${line.trim()}`;
    command = line.replace(/ [[<].*/, '');
    return line;
  });
  const ofRoutes = routes.flatMap((line) => {
    const [name, ...fields] = line.split(/\W+/).filter(Boolean);
    return fields.map((field) => `operation ${name} ${field}`);
  });
  return [...ofCommands, ...ofRoutes];
}

/**
 * Writes the declarations as one file that compiles, with a namespace for each entry.
 * @param {string} folder
 */
export function recordRelease(folder) {
  const names = new Map([...symbols].map((symbol, index) => [symbol, `${symbol.name}_${index}`]));
  const spaces = entries.map(({ name, exports }) => {
    const lines = exports.map(
      ({ name, symbol }) => `  export { ${names.get(symbol)} as ${name} };`,
    );
    return `export namespace ${spaceOf(name)} {\n${lines.join('\n')}\n}`;
  });
  const imports = declarations.flatMap((node) =>
    node
      .getSourceFile()
      .statements.filter(ts.isImportDeclaration)
      .map((one) => one.getText()),
  );
  const lines = [
    '// Written by `npm run api -- --release`.',
    ...new Set(imports.filter((text) => !/from ['"]\./.test(text))),
    ...declarations.map((node) => `declare ${print(node, names)}`),
    ...spaces,
    'export {};',
  ];
  writeFileSync(join(folder, 'api.d.ts'), `${lines.join('\n')}\n`);
  writeFileSync(join(folder, 'commands.txt'), `${facts().join('\n')}\n`);
}

/**
 * A program with each export of the release beside today's, as the types `Old0` and `New0`, and so on.
 * @param {string} file the release's declarations
 */
function pairsOf(file) {
  const options = {
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2023,
    strict: true,
    types: ['node'],
  };
  const first = ts.createProgram([file], options);
  const checker = first.getTypeChecker();
  const module = checker.getSymbolAtLocation(/** @type {ts.Node} */ (first.getSourceFile(file)));
  const pairs = checker.getExportsOfModule(/** @type {ts.Symbol} */ (module)).flatMap((space) => {
    const entry = entries.find(({ name }) => spaceOf(name) === space.name);
    return checker.getExportsOfModule(space).map((alias) => {
      const { flags, declarations: [node] = [] } = checker.getAliasedSymbol(alias);
      const isValue = (flags & ts.SymbolFlags.Value) !== 0;
      const parameters =
        (!isValue && /** @type {ts.InterfaceDeclaration | undefined} */ (node)?.typeParameters) ||
        [];
      const member =
        alias.name + (parameters.length > 0 ? `<${parameters.map(() => SAMPLE).join()}>` : '');
      const of = (/** @type {string} */ from, path = '') =>
        `${isValue ? 'typeof ' : ''}import(${JSON.stringify(from.replace(/\.d\.ts$/, '.js'))}).${path}${member}`;
      const isThere = entry?.exports.some(
        (one) => one.name === alias.name && (one.isValue || !isValue),
      );
      return {
        label: `${entry?.name ?? space.name}: ${alias.name}`,
        isValue,
        old: of(file, `${space.name}.`),
        now: entry && isThere && of(entry.file),
      };
    });
  });
  const text = pairs
    .map(({ old, now }, n) => `type Old${n} = ${old};\ntype New${n} = ${now || 'never'};`)
    .join('\n');
  const probe = resolve('dist/released.ts');
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (resolve(name) === probe ? `${text}\nexport {};` : readFile(name));
  return { pairs, probe, program: ts.createProgram([probe], options, host, first) };
}

/**
 * @param {string} folder where the release's API is recorded
 * @returns {string[]} what is gone or narrower
 */
export function breaksSince(folder) {
  const file = resolve(folder, 'api.d.ts');
  const { pairs, probe, program } = pairsOf(file);
  const checker = program.getTypeChecker();
  const source = /** @type {ts.SourceFile} */ (program.getSourceFile(probe));
  // A type that does not compile is `any`, to which nothing would be narrower.
  const errors = [source, program.getSourceFile(file)]
    .flatMap((one) => program.getSemanticDiagnostics(one))
    .map(
      ({ messageText }) =>
        `a type does not compile: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  const types = source.statements
    .filter(ts.isTypeAliasDeclaration)
    .map(({ name }) => checker.getTypeAtLocation(name));
  const compare = typeComparer(checker);
  const ofTypes = pairs.flatMap(({ label, isValue, now }, n) => {
    const [old, current] = types.slice(2 * n);
    return now && old && current
      ? compare(old, current, isValue ? 'out' : 'either', label)
      : `${label} is gone`;
  });
  // A command may gain an optional argument.
  const today = facts();
  const isKept = (/** @type {string} */ fact) =>
    today.some((one) => one.startsWith(fact) && /^( \[[^\]]*\])*$/.test(one.slice(fact.length)));
  const lost = readFileSync(join(folder, 'commands.txt'), 'utf8')
    .trim()
    .split('\n')
    .filter((fact) => !isKept(fact));
  return [...errors, ...ofTypes, ...lost.map((fact) => `${fact} is gone`)];
}
