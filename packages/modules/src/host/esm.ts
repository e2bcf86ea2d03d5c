// Asks Node's loader of ES modules. It answers only an ES module, so a small one is made for each question.
import { createRequire, Module } from 'node:module';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { remember, type Task } from '@presetkit/task';
import type * as Host from './host';
import { muteEcho, quietly } from './quiet';
import { echoesErrors, isNode } from './runtime';

export type Namespace = Readonly<Record<string, unknown>>;

interface Agent {
  resolve(specifier: string): string;
  load(url: string): Promise<Namespace>;
}

/** How the name of such a module ends. It is in no folder's listing. */
export const AGENT = '.presetkit.mjs';

// On the global object, since Node would take another copy's module of the same name for ours.
const counter = ((globalThis as Record<symbol, { n: number } | undefined>)[
  Symbol.for('presetkit.agents')
] ??= { n: 0 });

function runAsModule(code: string, folder = process.cwd()): unknown {
  const file = `${folder}${sep}${++counter.n}${AGENT}`;
  const module = new Module(file) as Module & { _compile(...args: string[]): void };
  quietly(() => module._compile(code, file, 'module'));
  return module.exports;
}

const agents = new Map<string, Agent>();

/** `import.meta.resolve` and `import()`, as a module in this folder has them. Only for Node. */
export function agentIn(folder: string): Agent {
  const code = 'export const { resolve } = import.meta; export const load = (url) => import(url);';
  return remember(agents, folder, () => runAsModule(code, folder) as Agent);
}

/** Gives what `import()` gives. `require` does not: it adds `__esModule`, and honours `'module.exports'`. */
export function* importModule(url: string, sync: boolean): Task<Namespace> {
  if (!sync) {
    const { load } = isNode
      ? ([...agents.values()][0] ?? agentIn(process.cwd()))
      : { load: undefined };
    try {
      return (yield (load ?? (require('./host') as typeof Host).importModule)(url)) as Namespace;
    } catch (error) {
      if (echoesErrors) muteEcho(error);
      throw error;
    }
  }
  if (!isNode) return createRequire(url)(fileURLToPath(url)) as Namespace;
  return (runAsModule(`export * as all from ${JSON.stringify(url)};`) as { all: Namespace }).all;
}

/**
 * Whether Node can find, parse and link a module and all that it imports. If not, none of them has
 * run. This runs none either: a module that stands before them throws.
 */
export function* canLink(url: string, sync: boolean): Task<boolean> {
  const stop = 'data:text/javascript,throw new RangeError("linked")';
  const code = `import ${JSON.stringify(stop)}; import ${JSON.stringify(url)};`;
  try {
    if (sync) runAsModule(code);
    else yield* importModule(`data:text/javascript,${encodeURIComponent(code)}`, false);
  } catch (error) {
    return (error as Error | undefined)?.message === 'linked';
  }
  return true;
}
