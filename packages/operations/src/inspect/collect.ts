import { relative, resolve, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { FullGraphNode } from '@presetkit/core';
import { redactorOf } from '@presetkit/core/internal';
import { PresetkitError } from '@presetkit/errors';
import type { ServedContext } from '../request/context';
import { throwIfCancelled } from '../request/operation';
import type { Subject } from '../tool/subject';
import { FileLoader } from './file-loader';
import type { PageData } from './page-data';
import { projectFiles } from './project-files';
import { naturally, Views } from './views';

const MOST_FILES = 5000;
const MOST_VIEWS = 200;
const MOST_MILLISECONDS = 30_000;

/** The names of the `$env` blocks in a graph. */
function envsIn(nodes: FullGraphNode[], parent?: string): string[] {
  const start = `${parent} ($env.`;
  return nodes.flatMap(({ source, children }) => [
    ...(source.startsWith(start) ? [source.slice(start.length, -1)] : []),
    ...envsIn(children, source),
  ]);
}

/** Works out the config of each of the project's files in each environment. `out` is left out. */
export async function collect(
  subject: Subject,
  context: ServedContext,
  out: string,
): Promise<PageData> {
  const { tool, request } = subject;
  const { cwd, filename } = request;
  const { logger, processEnv, redactor } = context;
  const nameOf = (file: string): string => relative(cwd, resolve(cwd, file)).replaceAll(sep, '/');
  const usualEnv = tool.defaultEnv?.(processEnv) ?? processEnv.NODE_ENV ?? '';
  const first = { file: filename ? nameOf(filename) : '', env: request.env ?? usualEnv };

  const views = new Views(subject);
  const failures: PresetkitError[] = [];
  const loader: FileLoader<number> = new FileLoader(subject, (outcome) => {
    redactor?.include(redactorOf(outcome));
    const known = views.views.items.length;
    const index = views.add(outcome);
    if (index < known) return index;
    if (outcome instanceof PresetkitError) failures.push(outcome);
    else {
      if (index === 0)
        for (const { message, code } of outcome.warnings) logger.warn(message, { code });
      for (const env of envsIn(outcome.graph({ skipped: true }))) loader.envs.add(env);
    }
    return index;
  });
  loader.envs.add(first.env).add(usualEnv);

  const table = new Map<string, Map<string, number>>();
  const given = [first.file, ''];
  /** Loads in each environment that the file lacks, and so in those that its own loads find. */
  async function fill(file: string): Promise<void> {
    const row = table.get(file) ?? new Map<string, number>();
    table.set(file, row);
    for (const env of loader.envs)
      if (!row.has(env)) row.set(env, await loader.load(file, env, !given.includes(file)));
    // Loads that never wait would keep a request to cancel from being heard.
    await setImmediate();
    throwIfCancelled(context);
  }

  for (const file of given) await fill(file);
  const deadline = performance.now() + MOST_MILLISECONDS;
  let cutAt: number | undefined;
  for (const file of loader.dependsOnFile ? projectFiles(cwd, processEnv) : []) {
    if (file === nameOf(out)) continue;
    const isFull = table.size > MOST_FILES || views.views.items.length >= MOST_VIEWS;
    if (isFull || performance.now() > deadline) {
      cutAt = table.size - 1;
      break;
    }
    await fill(file);
  }
  // A config further down may have named an environment that the earlier files lack.
  while ([...table.values()].some(({ size }) => size < loader.envs.size))
    for (const file of table.keys()) await fill(file);

  const [failure] = failures;
  // With no config to show, the command fails as any other does.
  const { items } = views.views;
  if (failure && items[0]?.error && items.every(({ config }) => !config)) throw failure;
  if (failure)
    logger.warn('The config does not load for every file and environment. The page says why.', {
      code: failure.code,
    });

  const envs = [...loader.envs].sort(naturally());
  const viewsOf = (file: string): number[] => envs.map((env) => table.get(file)?.get(env) ?? 0);
  const all = [...table.keys()].sort(naturally());
  const differs = all.some((file) => viewsOf(file).join() !== viewsOf('').join());
  const files = differs || first.file || cutAt ? all : [''];
  return {
    title: tool.name,
    files,
    cutAt,
    envs,
    first,
    viewIndexes: envs.map((env) => files.map((file) => table.get(file)?.get(env) ?? 0)),
    views: items,
    layers: views.layers.items,
    keys: views.keys.items,
    docs: views.docs.items,
  };
}
