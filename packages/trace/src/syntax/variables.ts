import type * as t from '@babel/types';
import type { Import } from './calls';
import { nameOf, type FunctionNode } from './nodes';

/** A key that is `undefined` is computed, and may be any. */
export type Keys = (string | undefined)[];

/** A key, the rest of an object, or a default. */
export type Pick = Keys[number] | { without: Keys } | { orElse: t.Node };

/** The keys that these lead to. The rest of an object has the object's own. */
export const keysOf = (picks: Pick[] = []): Keys =>
  picks.filter((pick) => typeof pick !== 'object');

/** Where a value comes from, and the keys that are then taken of it. */
export type Source = ({ node: t.Node } | Import | { of: FunctionNode; parameter: number }) & {
  pick?: Pick[];
};

/** `variable.a.b = value`; with no keys, the variable's own value. */
export interface Assignment {
  keys: Keys;
  /** Absent for a value that the code does not spell, as that of `x++`. */
  source?: Source;
  /**
   * `spreads` copies the source's keys into the object at `keys`, and `adds` puts an item into the
   * list there. `exposes` hands that object to code that may change it.
   */
  how: 'sets' | 'deletes' | 'spreads' | 'adds' | 'exposes';
  /** Where the last key is written. */
  offset?: number;
  /** The function that holds it, and whether it stands in a branch or a loop of that. */
  in?: FunctionNode;
  isInBranch?: boolean;
}

export interface Variable {
  /** The function that declares it. */
  owner?: FunctionNode;
  assignments: Assignment[];
}

export interface Scope {
  parent?: Scope;
  owner?: FunctionNode;
  variables: Map<string, Variable>;
}

/** What a variable has that is declared without a value. */
export const UNSET: Source = { node: { type: 'Identifier', name: 'undefined' } };

const picking = (source: Source | undefined, key: Pick): Source | undefined =>
  source && { ...source, pick: [...(source.pick ?? []), key] };

/** Each name or `a.b` that a pattern assigns to, with what it may get. */
export function targetsOf(pattern: t.Node, source?: Source): [t.Node, Source | undefined][] {
  switch (pattern.type) {
    case 'AssignmentPattern':
      return targetsOf(pattern.left, picking(source, { orElse: pattern.right }));
    case 'RestElement':
      return targetsOf(pattern.argument, picking(source, undefined));
    case 'TSParameterProperty':
      return targetsOf(pattern.parameter, source);
    case 'ObjectPattern': {
      const without = pattern.properties.flatMap((part) =>
        part.type === 'RestElement' ? [] : [nameOf(part.key, part.computed)],
      );
      return pattern.properties.flatMap((part) =>
        part.type === 'RestElement'
          ? targetsOf(part.argument, picking(source, { without }))
          : targetsOf(part.value, picking(source, nameOf(part.key, part.computed))),
      );
    }
    case 'ArrayPattern':
      return pattern.elements.flatMap((part, index) =>
        !part
          ? []
          : targetsOf(part, part.type === 'RestElement' ? source : picking(source, String(index))),
      );
    default:
      return [[pattern, source]];
  }
}

/** Gives the variables that a pattern declares. */
export function declare(scope: Scope, pattern: t.Node, source?: Source): Variable[] {
  return targetsOf(pattern, source).flatMap(([target, own]) => {
    if (target.type !== 'Identifier') return [];
    const variable = scope.variables.get(target.name) ?? { owner: scope.owner, assignments: [] };
    scope.variables.set(target.name, variable);
    variable.assignments.push({ keys: [], source: own, how: 'sets' });
    return variable;
  });
}
