// Hooks on Node's loader of ES modules. They pass on every request that is not a config's own.
import { Module } from 'node:module';
import type * as Threads from 'node:worker_threads';
import { AGENT } from './esm';
import { hasSyncHooks, isNode } from './runtime';

/** How Node is to load one version of a config's module. */
export interface Route {
  url: string;
  /** The URL without a version. */
  plainUrl: string;
  format?: 'module';
  /** To be run in place of the file's text. */
  code?: string;
  /** The URLs of the imports that are known beforehand, by specifier. */
  imports: Map<string, string>;
}

/** What the hooks saw: a config's module `imports` another, Node `loads` one, or the host `shares` one. */
export type Sighting = [what: 'imports' | 'loads' | 'shares', url: string, specifier?: string];

interface Answer {
  url?: string;
  format?: string | null;
  source?: string | Uint8Array | null;
  shortCircuit?: boolean;
}
type Next = (id: string, context: object) => Answer | Promise<Answer>;
type Hook = (id: string, context: { parentURL?: string }, next: Next) => Answer | Promise<Answer>;

/**
 * `news` gives the routes that were added since it was last asked. On Node 20 this function is sent to
 * a thread as text, so it must use nothing from outside itself, and name no inner function.
 */
function createHooks(
  news: () => Route[],
  tell: (sighting: Sighting) => void,
  agent: string,
): Record<'resolve' | 'load', Hook> {
  const [byUrl, byPlainUrl] = [new Map<string, Route>(), new Map<string, Route>()];
  const tools = {
    routeOf(url = ''): Route | undefined {
      for (const route of news()) {
        byUrl.delete(byPlainUrl.get(route.plainUrl)?.url ?? '');
        byUrl.set(route.url, route);
        byPlainUrl.set(route.plainUrl, route);
      }
      return byUrl.get(url);
    },
    after(answer: Answer | Promise<Answer>, change: (answer: Answer) => Answer): ReturnType<Hook> {
      return 'then' in answer ? answer.then(change) : change(answer);
    },
  };
  return {
    resolve(specifier, context, next) {
      const { parentURL = '' } = context;
      // CommonJS, and so its import(), knows itself without a version.
      const plain = tools.routeOf(parentURL) ? undefined : byPlainUrl.get(parentURL);
      const parent = byUrl.get(parentURL) ?? (plain?.format ? undefined : plain);
      const isOurs = parentURL.endsWith(agent) || parentURL.startsWith('data:');
      const isRequire = (context as { conditions?: string[] }).conditions?.includes('require');
      const url = isRequire
        ? undefined
        : isOurs
          ? byUrl.get(specifier)?.url
          : parent?.imports.get(specifier);
      if (url && parent) tell(['imports', parent.url, specifier]);
      if (url) return { url, format: byUrl.get(url)?.format, shortCircuit: true };
      return tools.after(next(specifier, context), (answer) => {
        const { url: found = '' } = answer;
        if (!parent && !isOurs && byUrl.has(found)) tell(['shares', found]);
        if (!parent || isRequire || !found.startsWith('file:')) return answer;
        tell(['imports', parent.url, specifier]);
        // What a computed import leads to is a part of the config too.
        if (!byPlainUrl.has(found) && !found.includes('/node_modules/')) {
          const route = { url: found, plainUrl: found, imports: new Map<string, string>() };
          byUrl.set(found, route);
          byPlainUrl.set(found, route);
        }
        const { url: current = found, format = answer.format } = byPlainUrl.get(found) ?? {};
        return { ...answer, url: current, format };
      });
    },
    load(url, context, next) {
      const route = tools.routeOf(url);
      if (!route?.format) return next(url, context);
      tell(['loads', url]);
      const own = { format: route.format, source: route.code, shortCircuit: true };
      return tools.after(route.code === undefined ? next(url, context) : own, (answer) => {
        const text =
          typeof answer.source === 'string'
            ? answer.source
            : new TextDecoder().decode(answer.source ?? undefined);
        if (!text.includes('import.meta')) return answer;
        // The version must not show in a config's values. This stays on the first line, to keep the others' numbers.
        const hide =
          (url === route.plainUrl ? '' : `import.meta.url = ${JSON.stringify(route.plainUrl)};`) +
          (/import\.meta(\.resolve|[^.])/.test(text)
            ? "{ const { resolve } = import.meta; import.meta.resolve = (...args) => resolve(...args).replace(/[?&]presetkit=\\d+/, ''); }"
            : '');
        return { ...answer, source: hide + text.replace(/^#!/, '//') };
      });
    },
  };
}

const IN_THREAD = `import { receiveMessageOnPort } from 'node:worker_threads';
let hooks;
export function initialize({ port, agent }) {
  const news = () => { const all = []; for (let one; (one = receiveMessageOnPort(port)); ) all.push(one.message); return all; };
  hooks = (CREATE_HOOKS)(news, (sighting) => port.postMessage(sighting), agent);
}
export const resolve = (...args) => hooks.resolve(...args);
export const load = (...args) => hooks.load(...args);`;

export interface ImportHooks {
  add(route: Route): void;
  /** What the hooks have seen since this was last asked. */
  sightings(): Sighting[];
}

function inThisThread(): ImportHooks {
  const routes: Route[] = [];
  const seen = new Map<string, Sighting>();
  const { registerHooks } = Module as unknown as { registerHooks(hooks: object): void };
  registerHooks(
    createHooks(
      () => routes.splice(0),
      (one) => seen.set(String(one), one),
      AGENT,
    ),
  );
  return {
    add: (route) => void routes.push(route),
    sightings() {
      const all = [...seen.values()];
      seen.clear();
      return all;
    },
  };
}

function inOwnThread(): ImportHooks {
  const { MessageChannel, receiveMessageOnPort } = require('node:worker_threads') as typeof Threads;
  const { port1, port2: port } = new MessageChannel();
  const code = IN_THREAD.replace('CREATE_HOOKS', () => String(createHooks));
  const data = { port, agent: AGENT };
  Module.register(`data:text/javascript,${encodeURIComponent(code)}`, {
    data,
    transferList: [port],
  });
  return {
    add: (route) => port1.postMessage(route),
    sightings() {
      const all: Sighting[] = [];
      for (let one; (one = receiveMessageOnPort(port1));) all.push(one.message as Sighting);
      return all;
    },
  };
}

let installed: ImportHooks | false | undefined;

export const installedHooks = (): ImportHooks | undefined => installed || undefined;

/** Installs the hooks at the first call. There are none where the process may not start a thread. */
export function importHooks(): ImportHooks | undefined {
  try {
    installed ??= isNode && (hasSyncHooks ? inThisThread() : inOwnThread());
  } catch {
    installed = false;
  }
  return installedHooks();
}
