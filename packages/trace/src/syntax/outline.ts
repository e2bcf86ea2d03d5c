import type * as t from '@babel/types';
import { declareImports, exportsIn } from './module-syntax';
import { childrenOf, isCall, isFunction, memberChain, type Call, type FunctionNode } from './nodes';
import { declare, UNSET, type Scope, type Variable } from './variables';

const BLOCKS = /^(BlockStatement|For\w*Statement|CatchClause|SwitchStatement|TSModuleBlock)$/;
const BRANCHES = /^(If|For\w*|(Do)?While|Switch|Try)Statement$|^(Conditional|Logical)Expression$/;

/** A node, and where it stands. */
export interface Placed<Node = t.Node> {
  node: Node;
  in?: FunctionNode;
  isInBranch: boolean;
}

/** A module's variables, and the nodes in it that matter, from one walk of its tree. */
export class Outline {
  /** `module.exports`, or the namespace. */
  readonly exported: Variable = { assignments: [] };
  readonly isEsModule: boolean;
  readonly returns = new Map<FunctionNode, t.Node[]>();
  readonly calls: Placed<Call>[] = [];
  readonly objects: Placed<t.ObjectExpression>[] = [];
  /** Whatever else may change a variable or an object. */
  readonly changes: Placed[] = [];
  /** For a variable that is another name for an object, or for part of one: that object. */
  readonly aliases = new Map<Variable, t.Node>();
  private readonly scopes = new Map<t.Node, Scope>();
  private readonly kinds = new Map<string, { isBlock: boolean; isBranch: boolean }>();

  constructor(tree: t.Program | t.Expression) {
    this.isEsModule = tree.type === 'Program' && tree.sourceType === 'module';
    if (tree.type !== 'Program')
      this.exported.assignments.push({ keys: [], source: { node: tree }, how: 'sets' });
    this.visit(tree, { variables: new Map() }, false);
  }

  /** Nothing for a global. */
  variableOf(name: t.Node): Variable | undefined {
    if (name.type !== 'Identifier') return undefined;
    for (let scope = this.scopes.get(name); scope; scope = scope.parent) {
      const found = scope.variables.get(name.name);
      if (found) return found;
    }
    return undefined;
  }

  /** The variable that `a.b.c` starts with, and the keys after it. */
  targetOf(node: t.Node): [Variable, (string | undefined)[]] | undefined {
    const { root, keys } = memberChain(node);
    const variable = this.variableOf(root);
    if (variable) return [variable, keys];
    const name = root.type === 'Identifier' && root.name;
    if (name === 'module' && keys[0] === 'exports') return [this.exported, keys.slice(1)];
    return name === 'exports' ? [this.exported, keys] : undefined;
  }

  private visit(node: t.Node, outer: Scope, wasInBranch: boolean): void {
    if (node.type === 'Identifier') return void this.scopes.set(node, outer);
    const { type } = node;
    if (!this.kinds.has(type))
      this.kinds.set(type, { isBlock: BLOCKS.test(type), isBranch: BRANCHES.test(type) });
    const { isBlock, isBranch } = this.kinds.get(type) ?? {};
    let scope: Scope = isBlock
      ? { parent: outer, owner: outer.owner, variables: new Map() }
      : outer;
    let isInBranch = wasInBranch || !!isBranch;
    if (isFunction(node)) [scope, isInBranch] = [this.enter(node, outer), false];
    else this.note(node, scope, isInBranch);
    for (const child of childrenOf(node)) {
      this.visit(child, scope, isInBranch);
      // What follows a statement that may return is a branch too.
      if (type === 'BlockStatement' && scope.owner && this.returns.get(scope.owner)?.length)
        isInBranch = true;
    }
  }

  private enter(node: FunctionNode, outer: Scope): Scope {
    const scope = { parent: outer, owner: node, variables: new Map() };
    if ('id' in node && node.id)
      declare(node.type === 'FunctionDeclaration' ? outer : scope, node.id, { node });
    for (const [parameter, pattern] of node.params.entries())
      declare(scope, pattern, { of: node, parameter });
    this.returns.set(node, node.body.type === 'BlockStatement' ? [] : [node.body]);
    return scope;
  }

  private note(node: t.Node, scope: Scope, isInBranch: boolean): void {
    const place = { in: scope.owner, isInBranch };
    if (isCall(node)) return void this.calls.push({ node, ...place });
    switch (node.type) {
      case 'ObjectExpression':
        return void this.objects.push({ node, ...place });
      case 'VariableDeclaration':
        return this.declareAll(node, scope);
      case 'ReturnStatement':
        return void (scope.owner && this.returns.get(scope.owner)?.push(node.argument ?? node));
      case 'AssignmentExpression':
      case 'UpdateExpression':
      case 'UnaryExpression':
      case 'NewExpression':
      case 'ForOfStatement':
      case 'ForInStatement':
        return void this.changes.push({ node, ...place });
      case 'CatchClause':
        return void (node.param && declare(scope, node.param));
      case 'ClassDeclaration':
      case 'TSEnumDeclaration':
        return void (node.id && declare(scope, node.id));
      default:
        if (scope.parent) return;
        declareImports(scope, node);
        this.exported.assignments.push(...exportsIn(node));
    }
  }

  private declareAll({ kind, declarations }: t.VariableDeclaration, inner: Scope): void {
    let scope = inner;
    while (kind === 'var' && scope.parent && scope.parent.owner === scope.owner)
      scope = scope.parent;
    for (const { id, init } of declarations)
      for (const variable of declare(scope, id, init ? { node: init } : UNSET))
        if (init && memberChain(init).root.type === 'Identifier') this.aliases.set(variable, init);
  }
}
