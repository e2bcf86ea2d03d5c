import type * as Parser from '@babel/parser';
import type * as t from '@babel/types';

export type FunctionNode = t.Function;
export type Call = t.CallExpression | t.OptionalCallExpression;

export const loadParser = (): typeof Parser => require('@babel/parser') as typeof Parser;

export function optionsFor(file: string): Parser.ParserOptions {
  const plugins: Parser.ParserPlugin[] = [
    ...(/\.[cm]?tsx?$/i.test(file) ? (['typescript', 'decorators-legacy'] as const) : []),
    ...(/x$/i.test(file) ? (['jsx'] as const) : []),
  ];
  return {
    sourceType: 'unambiguous',
    allowReturnOutsideFunction: true,
    allowAwaitOutsideFunction: true,
    attachComment: false,
    errorRecovery: true,
    plugins,
  };
}

/** Gives a module's syntax tree; for JSON, that of its value. */
export function parse(text: string, file: string): t.Program | t.Expression | undefined {
  const [parser, options] = [loadParser(), optionsFor(file)];
  try {
    return /\.json$/i.test(file)
      ? (parser.parseExpression(text, options) as t.Expression)
      : (parser.parse(text, options).program as t.Program);
  } catch {
    // Syntax that this parser doesn't know only means that there is no line.
    return undefined;
  }
}

const FUNCTIONS = new Set([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
  'ClassMethod',
  'ClassPrivateMethod',
]);

export const isFunction = (node: t.Node): node is FunctionNode => FUNCTIONS.has(node.type);

export const isCall = (node: t.Node): node is Call =>
  node.type === 'CallExpression' || node.type === 'OptionalCallExpression';

export const isMember = (node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression =>
  node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';

export function childrenOf(node: t.Node): t.Node[] {
  const children: t.Node[] = [];
  for (const field of Object.values(node) as unknown[])
    for (const child of Array.isArray(field) ? field : [field])
      if (typeof (child as t.Node | null)?.type === 'string') children.push(child as t.Node);
  return children;
}

/** An expression without what doesn't change its value: types, `await`, and the `0,` of `(0, f)`. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
    case 'SequenceExpression':
      return unwrap(node.expressions.at(-1) as t.Node);
    default:
      return node;
  }
}

/** The value of a literal, or `undefined` for any other expression. */
export function literalOf(written: t.Node): { value: unknown } | undefined {
  const node = unwrap(written);
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return { value: node.value };
    case 'NullLiteral':
      return { value: null };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: node.quasis[0]?.value.cooked } : undefined;
    case 'UnaryExpression': {
      if (node.operator === 'void') return { value: undefined };
      const { argument, operator } = node;
      if (argument.type !== 'NumericLiteral') return undefined;
      // Minifiers write `!0` for `true`.
      return { '-': { value: -argument.value }, '!': { value: !argument.value } }[
        operator as string
      ];
    }
    default:
      return undefined;
  }
}

/** A key's name, unless it takes running the code to know it. */
export function nameOf(key: t.Node, computed: boolean): string | undefined {
  if (!computed && key.type === 'Identifier') return key.name;
  const literal = literalOf(key);
  return literal && String(literal.value);
}

/** Splits `a.b.c` into what it starts with, and the keys after that. */
export function memberChain(written: t.Node): { root: t.Node; keys: (string | undefined)[] } {
  const node = unwrap(written);
  if (!isMember(node)) return { root: node, keys: [] };
  const { root, keys } = memberChain(node.object);
  return { root, keys: [...keys, nameOf(node.property, node.computed)] };
}

/** `a.b` for `a.b`, and `.b` for `f().b`. */
export function dottedName(node: t.Node): string {
  const { root, keys } = memberChain(node);
  return [root.type === 'Identifier' ? root.name : '', ...keys].join('.');
}
