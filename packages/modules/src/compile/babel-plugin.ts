// Runs inside jiti's Babel, and makes of its output a generator that can be linked before it is run.
// Babel's types are not installed, so those here have only what is used.

interface Node {
  type: string;
  [field: string]: unknown;
}

interface Path {
  node: Node;
  parent: Node;
  scope: {
    globals: object;
    hasBinding(name: string): boolean;
    getBinding(name: string): { referencePaths: Path[] } | undefined;
  };
  get(field: string): Path[];
  getFunctionParent(): Path | null;
  replaceWith(node: Node): void;
  traverse(visitor: Record<string, (path: Path) => void>): void;
}

interface Babel {
  template: { statement: { ast(code: string): Node }; expression: { ast(code: string): Node } };
}

/** What the compiler learns of a module. */
export interface Outline {
  /** It has an `export` of its own, or is an ES module by its imports alone. */
  isModule: boolean;
  hasTopLevelAwait: boolean;
  /** The specifiers of the imports that are left once the types are gone. */
  imports: string[];
  /** By specifier: the names that it takes, and that must be there. */
  names: [specifier: string, name: string][];
  /** The specifiers of `export *`. */
  stars: string[];
  /** The specifiers that have import attributes. */
  attributed: string[];
  /** It uses `require`, `module`, `exports`, `__dirname` or `__filename`, and declares none of that name. */
  usesCommonJs: boolean;
  /** For each function and class of the output, in order: where it starts and ends in the source. */
  functions: ([start: number, end: number] | null)[];
}

const COMMONJS = ['require', 'module', 'exports', '__dirname', '__filename'];
/** jiti writes these in. That is kept, because a lock file has digests of the functions that it makes. */
const LEFT_TO_JITI = process.platform === 'win32' ? [] : ['url', 'dirname', 'filename', 'resolve'];

const child = (node: Node, field: string): Node => (node[field] ?? { type: '' }) as Node;
const nameOf = (node: Node): string => String(node.name ?? node.value);
const sourceOf = (node: Node): string => nameOf(child(node, 'source'));

/** In TypeScript, a name that is only used as a type or exported again may be a type. */
function isValue({ parent }: Path): boolean {
  return !/^(TS(?!\w+Expression$)|Export(Specifier|Default|Named))/.test(parent.type);
}

function readStatement(path: Path, outline: Outline, isTyped: boolean): void {
  const { node } = path;
  if (node.importKind === 'type' || node.exportKind === 'type') return;
  outline.isModule ||= node.type.startsWith('Export');
  if (!node.source) return;
  if ((node.attributes as unknown[] | undefined)?.length) outline.attributed.push(sourceOf(node));
  for (const one of (node.specifiers ?? []) as Node[]) {
    const isImport = one.type.startsWith('Import');
    const uses = isImport ? path.scope.getBinding(nameOf(child(one, 'local')))?.referencePaths : [];
    if (one.type.includes('Namespace') || (isTyped && !uses?.some(isValue))) continue;
    const name = one.type.includes('Default')
      ? 'default'
      : nameOf(child(one, isImport ? 'imported' : 'local'));
    outline.names.push([sourceOf(node), name]);
  }
  if (node.type !== 'ExportAllDeclaration') return;
  // The evaluator follows these itself. Compiled, they would copy the names once, which is too early in a circle.
  outline.stars.push(sourceOf(node));
  path.replaceWith({ type: 'ImportDeclaration', specifiers: [], source: node.source });
}

/** The specifier of `await jitiImport("x")`, as jiti writes an import statement. */
function importIn(node: Node): Node | undefined {
  const call = child(node, 'argument');
  const isImport = node.type === 'AwaitExpression' && child(call, 'callee').name === 'jitiImport';
  return isImport ? (call.arguments as Node[])[0] : undefined;
}

/**
 * The body first sets up its exports, and yields. Then it yields the specifier of each import, and is
 * given that module's namespace. Before all that, `jitiLink` gives those that exist already.
 */
function makeGenerator(body: Node[], outline: Outline, { template }: Babel): void {
  const links: Node[] = [];
  let first: number | undefined;
  for (const [index, statement] of body.entries()) {
    const [declarator] = (statement.declarations ?? []) as Node[];
    const [holder, field] = declarator ? [declarator, 'init'] : [statement, 'expression'];
    const specifier = importIn(child(holder, field));
    if (!specifier) continue;
    first ??= index;
    outline.imports.push(nameOf(specifier));
    holder[field] = { type: 'YieldExpression', argument: specifier };
    const link = `var ${declarator && nameOf(child(declarator, 'id'))} = jitiLink(${JSON.stringify(specifier.value)});`;
    if (declarator) links.push(template.statement.ast(link));
  }
  // Without imports, the set-up ends where the first statement from the source stands.
  first ??= body.findIndex((statement) => statement.loc || !statement._blockHoist);
  const pause = { type: 'ExpressionStatement', expression: { type: 'YieldExpression' } };
  body.splice(first < 0 ? body.length : first, 0, ...links, pause);
}

/** Fills in `outline` while a module is compiled. */
export function evaluatorPlugin(outline: Outline, isTyped: boolean): (babel: Babel) => object {
  return (babel) => ({
    pre({ path: program }: { path: Path }) {
      const { expression } = babel.template;
      const statements = program.get('body');
      for (const path of statements)
        if (/^(Import|Export)/.test(path.node.type)) readStatement(path, outline, isTyped);
      const uses = (name: string): boolean => Object.hasOwn(program.scope.globals, name);
      const imports = statements.some(({ node }) => node.type === 'ImportDeclaration');
      const assigns =
        uses('module') ||
        uses('exports') ||
        statements.some(({ node }) => node.type === 'TSExportAssignment');
      outline.isModule ||= imports && !assigns;
      outline.usesCommonJs = COMMONJS.some(uses);
      program.traverse({
        'AwaitExpression|ForOfStatement|VariableDeclaration'(path) {
          const { type, await: awaits, kind } = path.node;
          const waits = type === 'AwaitExpression' || awaits === true || kind === 'await using';
          outline.hasTopLevelAwait ||= waits && !path.getFunctionParent();
        },
        MetaProperty(path) {
          const { type, computed } = path.parent;
          const key =
            type === 'MemberExpression' && !computed && nameOf(child(path.parent, 'property'));
          const isLeft = key && (LEFT_TO_JITI.includes(key) || (key === 'env' && isTyped));
          if (child(path.node, 'meta').name === 'import' && !isLeft)
            path.replaceWith(expression.ast('jitiMeta'));
        },
        // An ES module may ask whether it is one.
        UnaryExpression(path) {
          const name = nameOf(child(path.node, 'argument'));
          const asks =
            path.node.operator === 'typeof' && child(path.node, 'argument').type === 'Identifier';
          if (
            asks &&
            outline.isModule &&
            !isTyped &&
            COMMONJS.includes(name) &&
            !path.scope.hasBinding(name)
          )
            path.replaceWith(expression.ast('"undefined"'));
        },
        Decorator({ node, parent }) {
          if (!/^Class(?!Declaration|Expression)/.test(parent.type)) return;
          node.expression = { ...expression.ast('jitiDecorator()'), arguments: [node.expression] };
        },
      });
    },
    post({ path: program }: { path: Path }) {
      makeGenerator(program.node.body as Node[], outline, babel);
      program.traverse({
        'Function|Class'({ node: { start, end } }) {
          outline.functions.push(
            typeof start === 'number' && typeof end === 'number' ? [start, end] : null,
          );
        },
      });
    },
    visitor: {},
  });
}
