import { PresetkitError } from '@presetkit/errors';
import { createLoader, pathWrites, type LoadOptions } from '@presetkit/loader';
import { valueAt } from '@presetkit/merge-deep';
import type { Context } from '../request/context';
import { load, loadQuietly, type Subject } from '../tool/subject';
import { leavesOf } from '../values/leaves';
import type { Loaded } from '../values/shown';

/** The source that stands in for the variables without which the config is not valid. */
export const NEEDED = 'needed variables';

interface Write {
  path: string[];
  value: unknown;
}

function isRefusal(error: unknown): boolean {
  return error instanceof PresetkitError && error.issues !== undefined;
}

/** What the environment and the `.env` files set. */
async function variablesOf(
  subject: Subject,
  context: Context,
  request: LoadOptions,
): Promise<Write[]> {
  const loader = createLoader({ ...subject.tool, user: false });
  const all = {
    ...subject.request,
    ...request,
    processEnv: { ...context.processEnv, NODE_ENV: undefined },
  };
  const { layers, config } = await loadQuietly({ ...subject, loader }, context, all);
  const dotenv = loader.locations(all).flatMap(({ kind, file }) => (kind === 'dotenv' ? file : []));
  return layers
    .filter(({ source, file }) => (file ? dotenv.includes(file) : source.startsWith('env ')))
    .flatMap(({ value }) => [...leavesOf(value)])
    .map(([keys]) => keys.filter((key) => key !== '$replace'))
    .map((path) => ({ path, value: valueAt(config, path) }));
}

/** Loads without what differs from machine to machine: the user's files, the variables and NODE_ENV. */
export async function loadShared(
  subject: Subject,
  context: Context,
  request: LoadOptions,
): Promise<Loaded> {
  const { tool } = subject;
  const { HOME, USERPROFILE } = context.processEnv;
  let writes: Write[] = [];
  const needed = { name: NEEDED, priority: 50, load: () => pathWrites(writes) };
  const loader = createLoader({
    ...tool,
    user: false,
    dotenv: false,
    sources: [...(tool.sources ?? []), needed],
  });
  const bare = { ...request, processEnv: { HOME, USERPROFILE } };
  try {
    return await load({ ...subject, loader }, context, bare);
  } catch (error) {
    if (!isRefusal(error)) throw error;
  }
  // Each variable that the schema can do without is dropped, so that it cannot hide a default.
  writes = await variablesOf(subject, context, request);
  for (const write of writes) {
    const kept = writes;
    writes = kept.filter((other) => other !== write);
    await loader.load({ ...subject.request, ...bare }).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
      writes = kept;
    });
  }
  return load({ ...subject, loader }, context, bare);
}
