import { MASK } from '@presetkit/core';
import { formatPath, PresetkitError } from '@presetkit/errors';
import { createLoader, type LoadOptions } from '@presetkit/loader';
import type { Context } from '../context';
import { nodesOf, type PresetNode } from '../graph';
import { load, type Loaded, type Subject } from '../tool/subject';
import { entriesOf, type LiveEntry } from '../values/changes';
import { display } from '../values/display';
import { portableFrom } from './portable';

/** A variable, from the environment or from a `.env` file. */
const VARIABLE = /^env \S+$|\.env\S* \S+$/;

/** Loads without what differs from machine to machine: the user's files, the variables and NODE_ENV. */
async function loadShared(
  subject: Subject,
  context: Context,
  request: LoadOptions,
): Promise<Loaded> {
  const { HOME, USERPROFILE } = context.processEnv;
  const tool = { ...subject.tool, user: false };
  try {
    const loader = createLoader({ ...tool, dotenv: false });
    return await load({ ...subject, loader }, context, {
      ...request,
      processEnv: { HOME, USERPROFILE },
    });
  } catch (error) {
    if (!(error instanceof PresetkitError) || !error.issues) throw error;
  }
  // The schema may need a key that only a variable gives. What those set is then left out.
  const processEnv = { ...context.processEnv, NODE_ENV: undefined };
  return load({ ...subject, loader: createLoader(tool) }, context, { ...request, processEnv });
}

function withoutSecrets(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutSecrets);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, inner]) =>
      inner === MASK ? [] : [[key, withoutSecrets(inner)]],
    ),
  );
}

function packagesOf(nodes: PresetNode[]): [string, string][] {
  return nodes.flatMap(({ package: name, version, status, children }): [string, string][] => [
    ...(name && version && status === 'applied' ? [[name, version] as [string, string]] : []),
    ...packagesOf(children),
  ]);
}

/** What a lock in `folder` would hold now. */
export async function currentRecord(
  subject: Subject,
  context: Context,
  request: LoadOptions,
  folder: string,
): Promise<{ result: Loaded; packages: Record<string, string>; values: Map<string, LiveEntry> }> {
  const result = await loadShared(subject, context, request);
  const portable = portableFrom(folder, context.workspaceRoot);
  const values = new Map<string, LiveEntry>();
  for (const entry of entriesOf(result).values()) {
    const steps = entry.writers.some((source) => VARIABLE.test(source))
      ? result.explain(entry.keys).steps
      : undefined;
    const shared = steps?.findLast(
      (step, index) => !steps.slice(0, index + 1).some(({ source }) => VARIABLE.test(source)),
    );
    if (entry.value === MASK || (steps && !shared)) continue;
    const { value, source } = shared
      ? { value: display(shared.value, true), source: shared.source }
      : entry;
    const { items, writers } = entry;
    const own = portable({
      value: withoutSecrets(value),
      source,
      items: shared ? undefined : items,
      writers,
    });
    values.set(formatPath(portable(entry.keys)), { ...entry, ...own });
  }
  return {
    result,
    packages: Object.fromEntries(packagesOf(nodesOf(result, subject.request.cwd))),
    values,
  };
}
