// Node's own type stripper takes about 100 ms to load, which is most of a load without a cache. The
// types of a usual config are of a few kinds, and are blanked out here. Any other file is left to Node.
import type * as Parser from '@babel/parser';

interface Node {
  type: string;
  start: number;
  end: number;
  [field: string]: unknown;
}

type Span = [start: number, end: number];

/** A longer text is stripped faster by Node, and with less memory. */
const LONGEST = 30_000;

/** Syntax whose types could stand in more places than are known here. */
const UNKNOWN = /^(TS|Class|Decorator|Declare)/;
const FLAGS = ['declare', 'definite', 'abstract'];
const TYPE_STATEMENTS = ['TSTypeAliasDeclaration', 'TSInterfaceDeclaration'];

/** What may follow `as T`. Before anything else, erasing it could join two statements or regroup an expression. */
const AFTER_CAST = /\s*(?:[;,)\]}]|$|(?:export|import|const|let|return)\b)/y;
const COMMA_OR_END = /\s*(?:,|(?=\}))/y;

const isNode = (value: unknown): value is Node =>
  typeof (value as Partial<Node> | null | undefined)?.type === 'string';

/** Where a sticky pattern ends, if it matches at `start`. */
function endOf(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Adds the spans of the types in a node, and says whether all of them are of a known kind. */
function findTypes(node: Node, text: string, spans: Span[]): boolean {
  const { type, start, end, expression, importKind, exportKind } = node;
  const erase = (from: number, to: number | undefined): boolean =>
    to !== undefined && spans.push([from, to]) > 0;
  // With a line end in it or before it, a return type would part an arrow from its parameters.
  if (type === 'TSTypeAnnotation')
    return /^[\w$)\]}].*$/.test(text.slice(start - 1, end)) && erase(start, end);
  if (type === 'TSTypeParameterInstantiation') return text[end] === '(' && erase(start, end);
  if (isNode(expression) && type === 'TSNonNullExpression')
    return erase(end - 1, end) && findTypes(expression, text, spans);
  if (isNode(expression) && /^TS(As|Satisfies)Expression$/.test(type)) {
    const isSafe = endOf(AFTER_CAST, text, end) !== undefined;
    return isSafe && erase(expression.end, end) && findTypes(expression, text, spans);
  }
  if (type.endsWith('Specifier') && [importKind, exportKind].includes('type'))
    return erase(start, endOf(COMMA_OR_END, text, end));
  const isTypedName =
    /^Identifier$|Pattern$|^RestElement$/.test(type) && (node.optional || node.name === 'this');
  if (UNKNOWN.test(type) || isTypedName || FLAGS.some((flag) => node[flag])) return false;
  return Object.values(node)
    .flat()
    .every((child) => !isNode(child) || findTypes(child, text, spans));
}

function isOnlyTypes(statement: Node): boolean {
  const { type, importKind, exportKind, declaration } = statement;
  if (isNode(declaration)) return TYPE_STATEMENTS.includes(declaration.type);
  const isListOfTypes = !type.startsWith('TS') && [importKind, exportKind].includes('type');
  return isListOfTypes || TYPE_STATEMENTS.includes(type);
}

function statementsOf(text: string): Node[] | undefined {
  const { parse } = require('@babel/parser') as typeof Parser;
  try {
    const { program } = parse(text, {
      sourceType: 'module',
      plugins: ['typescript'],
      createParenthesizedExpressions: true,
      attachComment: false,
    });
    return program.body as unknown as Node[];
  } catch {
    return undefined;
  }
}

/** The text with spaces in place of its types, or `undefined` if it has any of another kind. */
export function eraseTypes(text: string): string | undefined {
  const statements = text.length < LONGEST ? statementsOf(text) : undefined;
  if (!statements) return undefined;
  const spans: Span[] = [];
  const starts = new Set<number>();
  for (const statement of statements) {
    if (isOnlyTypes(statement)) {
      spans.push([statement.start, statement.end]);
      starts.add(statement.start);
    } else if (!findTypes(statement, text, spans)) return undefined;
  }
  let erased = '';
  for (const [start, end] of spans.sort(([a], [b]) => a - b)) {
    const type = text.slice(start, end);
    // Node strips CommonJS itself, and a lock looks a function up by its text, so that must be the same here.
    // Node keeps white space, and has blanks of its own for what is not ASCII.
    if (!starts.has(start) && /[\x80-\uffff]/.test(type)) return undefined;
    const blank = type.replace(/\S/g, ' ');
    // In the place of a statement, a semicolon keeps its neighbours apart.
    erased += text.slice(erased.length, start) + (starts.has(start) ? `;${blank.slice(1)}` : blank);
  }
  return erased + text.slice(erased.length);
}
