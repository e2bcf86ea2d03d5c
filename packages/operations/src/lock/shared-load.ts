import { redactorOf } from '@presetkit/core/internal';
import { asError, PresetkitError, type Key } from '@presetkit/errors';
import {
  assembleLoader,
  createLoader,
  pathWrites,
  treeOf,
  type LoadOptions,
} from '@presetkit/loader';
import { ownValue, valueAt } from '@presetkit/merge-deep';
import type { ServedContext } from '../request/context';
import { loadQuietly, report, tryToLoad, type Subject } from '../tool/subject';
import type { Outcome } from '../tool/by-key';
import { leavesOf } from '../values/leaves';
import type { Loaded } from '../values/shown';

/** The source that stands in for the variables without which the config is not valid. */
export const NEEDED = 'needed variables';

interface Write {
  path: string[];
  value: unknown;
}

/** Whether the schema or a late value may lack a key that only a variable gives. */
function isRefusal(error: unknown): boolean {
  if (!(error instanceof PresetkitError)) return false;
  const isLate = /^The deferred value of |^".*" refers to .*, which is not set$/.test(
    error.summary,
  );
  return isLate || error.issues !== undefined;
}

/** What the environment, the `.env` files and the files of secrets set. */
async function variablesOf(
  subject: Subject,
  context: ServedContext,
  request: LoadOptions,
): Promise<Write[]> {
  const loader = createLoader({ ...subject.tool, user: false });
  const all = {
    ...subject.request,
    ...request,
    processEnv: { ...context.processEnv, NODE_ENV: undefined },
  };
  const { layers, config } = await loadQuietly({ ...subject, loader }, context, all);
  const files = loader
    .locations(all)
    .flatMap(({ kind, file }) => (kind === 'dotenv' || kind === 'secret' ? file : []));
  return layers
    .filter(({ source, file }) => source.startsWith('env ') || (file && files.includes(file)))
    .flatMap(({ value }) => [...leavesOf(value)])
    .map(([keys]) => keys.filter((key) => key !== '$replace'))
    .map((path) => ({ path, value: valueAt(config, path) }));
}

async function loadBare(
  subject: Subject,
  context: ServedContext,
  request: LoadOptions,
): Promise<Outcome> {
  const { tool } = subject;
  const { HOME, USERPROFILE } = context.processEnv;
  let writes: Write[] = [];
  const needed = { name: NEEDED, priority: 50, load: () => pathWrites(writes) };
  let variables: object | undefined;
  const variableOf = (name: string): string | undefined => {
    variables ??= assembleLoader(tool).variablesFor({ ...subject.request, ...request });
    return ownValue(variables, name) as string | undefined;
  };
  const isVariable = (at: Key[]): boolean =>
    writes.some(({ path }) => path.every((key, depth) => key === String(at[depth])));
  // A tree stays in the list, so that the run knows that it has secrets.
  const sources = (tool.sources ?? []).map((source) =>
    treeOf(source) === undefined ? source : { ...source, load: () => undefined },
  );
  const { loader } = assembleLoader(
    { ...tool, user: false, dotenv: false, sources: [...sources, needed] },
    { variableOf, isVariable },
  );
  const bare = { ...request, processEnv: { HOME, USERPROFILE } };
  const outcome = await tryToLoad({ ...subject, loader }, context, bare);
  if (!isRefusal(outcome)) return outcome;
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
  return tryToLoad({ ...subject, loader }, context, bare);
}

/** Loads without what differs from machine to machine: the user's files, variables, secret files and NODE_ENV. */
export async function loadShared(
  subject: Subject,
  context: ServedContext,
  request: LoadOptions,
): Promise<Loaded> {
  const outcome = await loadBare(subject, context, request).catch(asError);
  const redactor = redactorOf(outcome);
  // A config's code can read a source that is left out, and build a value from its secret.
  if (redactor) redactor.include(redactorOf(await tryToLoad(subject, context, request)));
  return report(outcome, subject, context);
}
