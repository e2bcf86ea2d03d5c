import type * as Parser from '@babel/parser';
import type * as t from '@babel/types';
import { extensionOf } from '../text/format';

export type FunctionNode =
  t.FunctionDeclaration | t.FunctionExpression | t.ArrowFunctionExpression | t.ObjectMethod;

export function parseProgram(text: string, filename: string): t.Program | undefined {
  try {
    return (require('@babel/parser') as typeof Parser).parse(text, {
      sourceType: 'unambiguous',
      allowReturnOutsideFunction: true,
      allowAwaitOutsideFunction: true,
      attachComment: false,
      errorRecovery: true,
      plugins: extensionOf(filename).endsWith('ts') ? ['typescript', 'decorators-legacy'] : [],
    }).program as t.Program;
  } catch {
    // A position is a courtesy: syntax that this parser doesn't know only means there is none.
    return undefined;
  }
}

export function isFunction(node: t.Node): node is FunctionNode {
  return /^(Function(Declaration|Expression)|ArrowFunctionExpression|ObjectMethod)$/.test(
    node.type,
  );
}

export function childrenOf(node: t.Node): t.Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is t.Node => typeof (child as t.Node | null)?.type === 'string');
}

/** An expression without the TypeScript and `await` around it, which don't change its keys. */
export function unwrap(node: t.Node): t.Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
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
    case 'UnaryExpression':
      return node.operator === '-' && node.argument.type === 'NumericLiteral'
        ? { value: -node.argument.value }
        : undefined;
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

/** Splits `a.b.c` into the variable and the keys after it. */
export function memberChain(
  written: t.Node,
): { root: t.Identifier; keys: (string | undefined)[] } | undefined {
  const node = unwrap(written);
  if (node.type === 'Identifier') return { root: node, keys: [] };
  if (node.type !== 'MemberExpression') return undefined;
  const chain = memberChain(node.object);
  return chain && { root: chain.root, keys: [...chain.keys, nameOf(node.property, node.computed)] };
}

/** What is called, without the `(0, f)` that compilers write around it. */
export function calleeOf({ callee }: t.CallExpression): t.Node {
  return callee.type === 'SequenceExpression' ? (callee.expressions.at(-1) ?? callee) : callee;
}

function nameCalled(call: t.CallExpression): string {
  const chain = memberChain(calleeOf(call));
  return chain ? [chain.root.name, ...chain.keys].join('.') : '';
}

export function isObjectAssign(call: t.CallExpression): boolean {
  return nameCalled(call) === 'Object.assign';
}

/** Whether a call gives its first argument, with the keys that it had. */
export function passesThrough(call: t.CallExpression): boolean {
  return /(^|\.)(defineConfig|definePreset|opaque|freeze)$|^Promise\.resolve$/.test(
    nameCalled(call),
  );
}
