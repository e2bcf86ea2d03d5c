import type * as t from '@babel/types';
import type { Import } from './calls';
import { importBehind, roleIn } from './imported';
import {
  dottedName,
  isCall,
  isFunction,
  isMember,
  literalOf,
  memberChain,
  nameOf,
  unwrap,
} from './nodes';
import type { Call } from './nodes';
import type { Outline, Placed } from './outline';
import { targetsOf, type Assignment, type Source, type Variable } from './variables';

const REORDERING = /^(unshift|shift|pop|splice|sort|reverse|fill|copyWithin)$/;
const VISITING = /^(forEach|map|flatMap|find|filter|reduce|some|every)$/;
const HARMLESS = /^(concat|includes|indexOf|push|unshift)$/;

/** What `{ value }` or `{ get() { return value } }` gives a property. */
function describedBy(descriptor: t.Node | undefined, outline: Outline): t.Node | undefined {
  for (const part of descriptor?.type === 'ObjectExpression' ? descriptor.properties : []) {
    if (part.type === 'SpreadElement') continue;
    const value = part.type === 'ObjectMethod' ? part : part.value;
    const name = nameOf(part.key, part.computed);
    if (name === 'value') return value;
    if (name === 'get' && isFunction(value)) return outline.returns.get(value)?.[0];
  }
  return undefined;
}

/** With the expression for the object whose key is set. */
export type KeyAssignment = Assignment & { holder: t.Node };

/** Gives each variable of an outline what is assigned to it and to its keys after it is declared. */
export class Changes {
  /** Each assignment to a key of this name, in whichever object. */
  readonly byKey = new Map<string, KeyAssignment[]>();
  /** The changes to what other modules export. Their keys start from the exports. */
  readonly toImports: (Assignment & Import)[] = [];

  /** For a parameter of one of the module's own functions: what a call gives it. */
  private readonly given: { parameter: Variable; argument: t.Node; at: Placed }[] = [];

  private acting: Set<unknown> | undefined;

  constructor(private readonly outline: Outline) {
    for (const change of outline.changes) this.readChange(change);
    for (const call of outline.calls) this.readCall(call);
    this.forwardToArguments();
  }

  private readChange(at: Placed): void {
    const { node } = at;
    if (node.type === 'AssignmentExpression') {
      // Compilers start with `exports.a = exports.b = void 0`.
      let last: t.Node = node;
      while (last.type === 'AssignmentExpression') last = last.right;
      if (last.type === 'UnaryExpression' && last.operator === 'void') return;
      const replaces = ['=', '??=', '||=', '&&='].includes(node.operator);
      const place = { ...at, isInBranch: at.isInBranch || (replaces && node.operator !== '=') };
      this.assign(node.left, replaces ? { node: node.right } : undefined, place);
    } else if (node.type === 'UpdateExpression') this.assign(node.argument, undefined, at);
    else if (node.type === 'UnaryExpression') {
      const offset = node.start ?? undefined;
      if (node.operator === 'delete')
        this.add(unwrap(node.argument), { keys: [], how: 'deletes', offset }, at);
    } else if (node.type === 'NewExpression')
      for (const one of node.arguments) this.expose(one, at);
    else if (node.type === 'ForOfStatement' || node.type === 'ForInStatement') {
      const { left, right } = node;
      const pattern = left.type === 'VariableDeclaration' ? left.declarations[0]?.id : left;
      if (pattern) this.assign(pattern, { node: right, pick: [undefined] }, at);
      if (node.type === 'ForOfStatement') this.expose(right, at);
    }
  }

  private readCall(at: Placed<Call>): void {
    const { node: call } = at;
    const [first, ...rest] = call.arguments;
    const [callee, name] = [unwrap(call.callee), dottedName(call.callee)];
    const method = isMember(callee) ? (nameOf(callee.property, callee.computed) ?? '') : '';
    const role = roleIn(call, this.outline);
    if (first && role === 'assigns') for (const node of rest) this.spread(first, node, at);
    else if (first && rest[0] && /_exportStar$|^__reExport$/.test(name))
      this.spread(rest[0], first, at);
    else if (first && name === '__export' && rest[0]?.type === 'ObjectExpression')
      for (const part of rest[0].properties) this.defineGetter(first, part, at);
    else if (first && rest[0] && /^(Object|Reflect)\.defineProperty$/.test(name)) {
      const [key, node] = [literalOf(rest[0])?.value, describedBy(rest[1], this.outline)];
      const keys = [typeof key === 'string' ? key : undefined];
      this.add(
        first,
        { keys, source: node && { node }, how: 'sets', offset: rest[0].start ?? undefined },
        at,
      );
    } else if (!role) {
      if (isMember(callee) && (method === 'push' || method === 'unshift'))
        for (const node of call.arguments)
          this.add(callee.object, { keys: [], source: { node }, how: 'adds' }, at);
      const mayChange =
        REORDERING.test(method) || (VISITING.test(method) && first && this.acts(first));
      if (isMember(callee) && mayChange) this.expose(callee.object, at);
      if (!HARMLESS.test(method))
        call.arguments.forEach((one, index) => this.hand(one, callee, index, at));
    }
  }

  /** One of the module's own functions changes an argument as it does its parameter. Any other may do anything. */
  private hand(argument: t.Node, callee: t.Node, index: number, at: Placed): void {
    const [only, ...more] = this.outline.variableOf(callee)?.assignments ?? [];
    const fn =
      only?.source && 'node' in only.source && !only.source.pick && more.length === 0
        ? only.source.node
        : callee;
    const pattern = isFunction(fn) ? fn.params[index] : undefined;
    const parameter = pattern && this.outline.variableOf(pattern);
    if (parameter && this.outline.targetOf(argument)) this.given.push({ parameter, argument, at });
    else this.expose(argument, at);
  }

  private forwardToArguments(): void {
    const passedOn = new Set(
      this.given.map(({ argument }) => this.outline.targetOf(argument)?.[0]),
    );
    const changes = this.given.map(({ parameter }) =>
      parameter.assignments.filter(({ keys, how }) => keys.length > 0 || how !== 'sets'),
    );
    for (const [index, { parameter, argument, at }] of this.given.entries()) {
      const own = changes[index] ?? [];
      // It hands the object to a further function, or may have made the parameter stand for another.
      if (
        passedOn.has(parameter) ||
        parameter.assignments.filter(({ keys, how }) => keys.length === 0 && how === 'sets')
          .length > 1
      )
        this.expose(argument, at);
      else
        for (const change of own)
          this.add(argument, change, {
            ...at,
            isInBranch: at.isInBranch || !!change.isInBranch || change.in !== parameter.owner,
          });
    }
  }

  /** Whether a callback that is written in place assigns to anything, or calls a function. */
  private acts(callback: t.Node): boolean {
    this.acting ??= new Set(
      [
        ...this.outline.changes.filter(({ node }) => /^(Assignment|Update|Unary)/.test(node.type)),
        ...this.outline.calls.filter(
          ({ node }) =>
            !/^\.?\w*\.(replace|startsWith|endsWith|includes|test|slice)$/.test(
              dottedName(node.callee),
            ),
        ),
      ].map((one) => one.in),
    );
    return isFunction(callback) && this.acting.has(callback);
  }

  /** esbuild writes a module's exports as `__export(exports, { a: () => x })`. */
  private defineGetter(target: t.Node, part: t.Node, at: Placed): void {
    if (part.type !== 'ObjectProperty' || part.value.type !== 'ArrowFunctionExpression') return;
    const [keys, offset] = [[nameOf(part.key, part.computed)], part.key.start ?? undefined];
    this.add(target, { keys, source: { node: part.value.body }, how: 'sets', offset }, at);
  }

  private assign(pattern: t.Node, given: Source | undefined, at: Placed): void {
    for (const [written, source] of targetsOf(unwrap(pattern), given)) {
      const target = unwrap(written);
      const offset = isMember(target) ? (target.property.start ?? undefined) : undefined;
      this.add(target, { keys: [], source, how: 'sets', offset }, at);
    }
  }

  private spread(target: t.Node, node: t.Node, at: Placed): void {
    if (unwrap(target).type === 'ObjectExpression') return;
    this.add(target, { keys: [], source: { node }, how: 'spreads' }, at);
    for (const part of node.type === 'ObjectExpression' ? node.properties : []) {
      if (part.type !== 'ObjectProperty') continue;
      const [key, offset] = [nameOf(part.key, part.computed), part.key.start ?? undefined];
      this.index(
        {
          keys: [key],
          source: { node: part.value },
          how: 'sets',
          offset,
          in: at.in,
          isInBranch: at.isInBranch,
        },
        target,
      );
    }
  }

  /** An object that is put into a literal goes along with it. */
  private expose(written: t.Node | null, at: Placed): void {
    const node = written && unwrap(written);
    if (node?.type === 'ArrayExpression') for (const item of node.elements) this.expose(item, at);
    else if (node?.type === 'ObjectExpression')
      for (const part of node.properties)
        this.expose(part.type === 'ObjectProperty' ? part.value : null, at);
    else if (node && isCall(node) && /^Object\.(values|entries)$/.test(dottedName(node.callee)))
      this.expose(node.arguments[0] ?? null, at);
    else if (node) this.add(node, { keys: [], how: 'exposes' }, at);
  }

  private add(target: t.Node, change: Assignment, at: Placed): void {
    const found = this.outline.targetOf(target);
    const keys = [...(found?.[1] ?? memberChain(target).keys), ...change.keys];
    const assignment = { ...change, keys, in: at.in, isInBranch: at.isInBranch };
    if (change.how === 'sets')
      this.index(assignment, change.keys.length === 0 && isMember(target) ? target.object : target);
    const isToObject = keys.length > 0 || change.how !== 'sets';
    const from = isToObject ? importBehind(target, this.outline) : undefined;
    if (from && !from.isResult)
      this.toImports.push({
        ...assignment,
        ...from,
        source: change.source,
        keys: [...from.keys, ...change.keys],
      });
    if (!found) return;
    found[0].assignments.push(assignment);
    if (isToObject) this.exposeOriginal(found[0], at);
    if (change.how === 'exposes' ? keys.length > 0 : keys.length > 1 && keys.at(-1) === undefined)
      this.changeSpreadInto(found[0], { ...change, keys }, at);
  }

  private index(assignment: Assignment, holder: t.Node): void {
    const key = assignment.keys.at(-1);
    if (key === undefined) return;
    if (!this.byKey.has(key)) this.byKey.set(key, []);
    this.byKey.get(key)?.push({ ...assignment, holder });
  }

  /** `{ ...base }` shares the objects under its keys with `base`. */
  private changeSpreadInto(variable: Variable, change: Assignment, at: Placed): void {
    const { source } = variable.assignments[0] ?? {};
    const literal = source && 'node' in source && !source.pick ? unwrap(source.node) : undefined;
    for (const part of literal?.type === 'ObjectExpression' ? literal.properties : [])
      if (part.type === 'SpreadElement' && this.outline.targetOf(part.argument)?.[0] !== variable)
        this.add(part.argument, change, { ...at, isInBranch: true });
  }

  private exposeOriginal(variable: Variable, at: Placed): void {
    const original = this.outline.aliases.get(variable);
    if (original && this.outline.aliases.delete(variable)) this.expose(original, at);
  }
}
