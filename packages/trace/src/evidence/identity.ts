import { types } from 'node:util';
import type { Graph } from '../program/modules';
import { isInstalled, type Program } from '../program/program';
import { isData, peek } from '../shapes/fit';

const DEEPEST = 8;

/** How an object is reached from a module's exports. */
interface Route {
  file: string;
  value: unknown;
  key?: string;
  parent?: Route;
}

/** Tells which module exports an object. Of several, it is the one that the others were made from. */
export class Exporters {
  private readonly routes = new Map<unknown, Route>();
  private readonly visited = new Set<string>();
  private hasSeenAll = false;

  constructor(private readonly program: Program) {}

  /** Gives the keys that lead to the value, and the values on the way, from the exports on. */
  find(value: unknown): { file: string; keys: string[]; values: unknown[] } | undefined {
    if (Object(value) !== value) return undefined;
    const route: Route[] = [];
    for (let at = this.routeTo(value); at; at = at.parent) route.unshift(at);
    const keys = route.flatMap(({ key }) => key ?? []);
    return route[0] && { file: route[0].file, keys, values: route.map((one) => one.value) };
  }

  private routeTo(value: unknown): Route | undefined {
    const { program, routes } = this;
    if (this.visited.size === 0) this.visit(program.entry, program.graph);
    if (!routes.has(value) && !this.hasSeenAll) {
      this.hasSeenAll = true;
      const all = program.modules.required();
      for (const file of all.keys()) if (isInstalled(file)) this.visit(file, all);
    }
    return routes.get(value);
  }

  /** A module's imports come before it. */
  private visit(file: string, graph: Graph): void {
    if (this.visited.has(file)) return;
    this.visited.add(file);
    const module = graph.get(file);
    for (const next of module?.imports ?? []) this.visit(next, graph);
    if (file !== this.program.entry) add({ file, value: module?.exports() }, this.routes);
  }
}

/** Adds the objects below a module's exports, the nearest first. */
function add(root: Route, routes: Map<unknown, Route>): void {
  let level = [root];
  for (let depth = 0; depth <= DEEPEST && level.length > 0; depth++) {
    const next: Route[] = [];
    for (const route of level) {
      const { file, value } = route;
      if (Object(value) !== value || routes.has(value)) continue;
      routes.set(value, route);
      const isOpen =
        isData(value) || (!types.isProxy(value) && (depth === 0 || Array.isArray(value)));
      for (const key of isOpen ? keysOf(value as object) : []) {
        const inner = peek(value, key);
        if (Object(inner) === inner) next.push({ file, value: inner, key, parent: route });
      }
    }
    level = next;
  }
}

/** A namespace throws if it is asked which keys are enumerable before its module has finished. */
function keysOf(value: object): string[] {
  return types.isModuleNamespaceObject(value)
    ? Object.getOwnPropertyNames(value)
    : Object.keys(value);
}
