import type * as t from '@babel/types';
import { childrenOf, isFunction, memberChain } from './syntax';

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

  constructor(program: t.Program) {
    const assignments: t.AssignmentExpression[] = [];
    this.visit(program, { variables: new Map() }, [], assignments);
    // Only now are all variables declared.
    for (const assignment of assignments) this.assign(assignment);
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
    else if (node.type === 'VariableDeclarator') declare(scope, node.id, node.init);
    else if (node.type === 'ReturnStatement' && node.argument) returns.push(node.argument);
    else if (node.type === 'AssignmentExpression') assignments.push(node);
    else this.noteExport(node);
    for (const child of childrenOf(node)) this.visit(child, scope, returns, assignments);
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

  private assign({ left, right, operator }: t.AssignmentExpression): void {
    const chain = memberChain(left);
    if (!chain || (right.type === 'UnaryExpression' && right.operator === 'void')) return;
    let { keys } = chain;
    let target = this.assignmentsTo(chain.root);
    if (!target) {
      if (chain.root.name === 'module' && keys[0] === 'exports') keys = keys.slice(1);
      else if (chain.root.name !== 'exports') return;
      // Compilers write a default export as `exports.default`.
      if (keys[0] === 'default') keys = keys.slice(1);
      target = this.exported;
    }
    const offset =
      left.type === 'MemberExpression' && keys.length > 0 ? left.property.start : undefined;
    const replaces = ['=', '??=', '||=', '&&='].includes(operator);
    target.push({ keys, value: replaces ? right : undefined, offset: offset ?? undefined });
  }
}

/** `value` is `null` for a variable declared without one, and absent when it comes from elsewhere. */
function declare(scope: Scope, pattern: t.Node, value?: t.Node | null): void {
  if (pattern.type === 'Identifier') {
    const earlier = scope.variables.get(pattern.name) ?? [];
    scope.variables.set(pattern.name, value === null ? earlier : [...earlier, { keys: [], value }]);
  } else if (pattern.type === 'AssignmentPattern') declare(scope, pattern.left);
  else if (pattern.type === 'ObjectProperty') declare(scope, pattern.value);
  else if (/Pattern$|^RestElement$/.test(pattern.type))
    for (const child of childrenOf(pattern)) declare(scope, child);
}
