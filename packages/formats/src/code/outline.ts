import type * as t from '@babel/types';
import {
  calleeOf,
  childrenOf,
  isFunction,
  isObjectAssign,
  memberChain,
  nameOf,
  passesThrough,
} from './syntax';

const REORDERING = /^(unshift|shift|pop|splice|sort|reverse|fill|copyWithin|forEach)$/;

/** `variable.a.b = value`; with no keys, the variable's own value. */
export interface Assignment {
  keys: (string | undefined)[];
  /** Absent for a value that comes from elsewhere: a parameter, an import, a destructuring. */
  value?: t.Node;
  /** Where the last key is written. */
  offset?: number;
}

interface Scope {
  parent?: Scope;
  variables: Map<string, Assignment[]>;
}

/** What a module assigns to each variable, what its functions return, and what it exports. */
export class Outline {
  readonly exported: Assignment[] = [];
  readonly returns = new Map<t.Node, t.Node[]>();
  private readonly scopes = new Map<t.Node, Scope>();

  /** Expressions whose objects are handed to code that may change them. */
  private readonly exposed: t.Node[] = [];
  /** For a variable that is another name for part of an object: that object. */
  private readonly aliases = new Map<Assignment[], t.Node>();

  constructor(program: t.Program) {
    const assignments: t.AssignmentExpression[] = [];
    this.visit(program, { variables: new Map() }, [], assignments);
    // Only now are all variables declared.
    for (const assignment of assignments) this.assign(assignment);
    for (const node of this.exposed) this.expose(node);
  }

  /** Everything assigned to a variable, or `undefined` for a global. */
  assignmentsTo(variable: t.Identifier): Assignment[] | undefined {
    for (let scope = this.scopes.get(variable); scope; scope = scope.parent) {
      const found = scope.variables.get(variable.name);
      if (found) return found;
    }
    return undefined;
  }

  private visit(
    node: t.Node,
    outer: Scope,
    outerReturns: t.Node[],
    assignments: t.AssignmentExpression[],
  ): void {
    let [scope, returns] = [outer, outerReturns];
    if (isFunction(node) || /^(BlockStatement|For\w*Statement|CatchClause)$/.test(node.type)) {
      scope = { parent: outer, variables: new Map() };
    }
    if (isFunction(node)) {
      if (node.type === 'FunctionDeclaration' && node.id) declare(outer, node.id, node);
      for (const parameter of node.params) declare(scope, parameter);
      this.returns.set(node, (returns = node.body.type === 'BlockStatement' ? [] : [node.body]));
    }
    if (node.type === 'Identifier') this.scopes.set(node, scope);
    else if (node.type === 'VariableDeclarator') this.declareVariable(scope, node);
    else if (node.type === 'CallExpression') this.exposed.push(...exposedBy(node));
    else if (node.type === 'ForOfStatement') this.exposed.push(node.right);
    else if (node.type === 'ReturnStatement' && node.argument) returns.push(node.argument);
    else if (node.type === 'AssignmentExpression') assignments.push(node);
    else this.noteExport(node);
    for (const child of childrenOf(node)) this.visit(child, scope, returns, assignments);
  }

  private declareVariable(scope: Scope, { id, init }: t.VariableDeclarator): void {
    for (const name of declare(scope, id, init))
      if (init && memberChain(init)) this.aliases.set(scope.variables.get(name) ?? [], init);
  }

  private noteExport(node: t.Node): void {
    let value: t.Node | undefined;
    if (node.type === 'ExportDefaultDeclaration') value = node.declaration;
    if (node.type === 'TSExportAssignment') value = node.expression;
    if (
      node.type === 'ExportSpecifier' &&
      node.exported.type === 'Identifier' &&
      node.exported.name === 'default'
    )
      value = node.local;
    if (value) this.exported.push({ keys: [], value });
  }

  /** The assignments of the variable that `node` starts with, and the keys after it. */
  private targetOf(node: t.Node): [Assignment[], Assignment['keys']] | undefined {
    const chain = memberChain(node);
    if (!chain) return undefined;
    let { keys } = chain;
    const variable = this.assignmentsTo(chain.root);
    if (variable) return [variable, keys];
    if (chain.root.name === 'module' && keys[0] === 'exports') keys = keys.slice(1);
    else if (chain.root.name !== 'exports') return undefined;
    // Compilers write a default export as `exports.default`.
    return [this.exported, keys[0] === 'default' ? keys.slice(1) : keys];
  }

  private assign({ left, right, operator }: t.AssignmentExpression): void {
    const [target, keys = []] = this.targetOf(left) ?? [];
    if (!target || (right.type === 'UnaryExpression' && right.operator === 'void')) return;
    const offset =
      left.type === 'MemberExpression' && keys.length > 0 ? left.property.start : undefined;
    const replaces = ['=', '??=', '||=', '&&='].includes(operator);
    target.push({ keys, value: replaces ? right : undefined, offset: offset ?? undefined });
    if (keys.length > 0) this.exposeOriginal(target);
  }

  /** Notes that any key inside `node` may have been set from elsewhere. */
  private expose(node: t.Node): void {
    const [target, keys = []] = this.targetOf(node) ?? [];
    if (!target) return;
    target.push({ keys: [...keys, undefined] });
    this.exposeOriginal(target);
  }

  private exposeOriginal(variable: Assignment[]): void {
    const original = this.aliases.get(variable);
    if (original && this.aliases.delete(variable)) this.exposed.push(original);
  }
}

/** What a call may change in place. */
function exposedBy(call: t.CallExpression): t.Node[] {
  const callee = calleeOf(call);
  if (passesThrough(call) || memberChain(callee)?.root.name === 'console') return [];
  if (isObjectAssign(call)) return call.arguments.slice(0, 1);
  const isReordering =
    callee.type === 'MemberExpression' &&
    REORDERING.test(nameOf(callee.property, callee.computed) ?? '');
  return isReordering ? [callee.object] : call.arguments;
}

/**
 * Gives the names that it declared. `value` is `null` for a variable declared without one, and
 * absent when it comes from elsewhere.
 */
function declare(scope: Scope, pattern: t.Node, value?: t.Node | null): string[] {
  if (pattern.type === 'Identifier') {
    const earlier = scope.variables.get(pattern.name) ?? [];
    scope.variables.set(pattern.name, value === null ? earlier : [...earlier, { keys: [], value }]);
    return [pattern.name];
  }
  if (pattern.type === 'AssignmentPattern') return declare(scope, pattern.left);
  if (pattern.type === 'ObjectProperty') return declare(scope, pattern.value);
  return /Pattern$|^RestElement$/.test(pattern.type)
    ? childrenOf(pattern).flatMap((child) => declare(scope, child))
    : [];
}
