import { MASK, redactorOf, type RunRedactor } from '@presetkit/core/internal';
import { formatPath } from '@presetkit/errors';
import type { LoadOptions } from '@presetkit/loader';
import type { ServedContext } from '../request/context';
import { nodesOf, type PresetNode } from '../queries/graph';
import type { Subject } from '../tool/subject';
import { recordOf, type LiveEntry, type LiveRecord } from '../values/record';
import { overriddenIn } from './overridden';
import { portableFrom } from './portable';
import { loadShared, NEEDED } from './shared-load';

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

function importsOf(nodes: PresetNode[]): [string, string][] {
  return nodes.flatMap(({ imports = [], children }) => [
    ...imports.flatMap(({ package: name, version }): [string, string][] =>
      version ? [[name, version]] : [],
    ),
    ...importsOf(children),
  ]);
}

export interface CurrentRecord extends LiveRecord {
  packages: Record<string, string>;
  /** Those of `packages` that a preset is in. A lock of 0.1.0 has no others. */
  presetPackages: Record<string, string>;
  overridden: Map<string, LiveEntry>;
  redactor: RunRedactor | undefined;
}

/** What a lock in `folder` would hold now. */
export async function currentRecord(
  subject: Subject,
  context: ServedContext,
  request: LoadOptions,
  folder: string,
): Promise<CurrentRecord> {
  const result = await loadShared(subject, context, request);
  const portable = portableFrom(folder, context.workspaceRoot);
  const record = recordOf(result, portable);
  const lockable = (entries: Iterable<LiveEntry>): Map<string, LiveEntry> =>
    new Map(
      [...entries].flatMap(({ value, source, items, over, ...entry }) => {
        if (value === MASK || [source, ...(over ?? [])].includes(NEEDED)) return [];
        const own = portable({ value: withoutSecrets(value), source, items, over });
        return [[formatPath(portable(entry.keys)), { ...entry, ...own }] as const];
      }),
    );
  const nodes = nodesOf(result, subject.request.cwd);
  const presetPackages = Object.fromEntries(packagesOf(nodes));
  return {
    ...record,
    values: lockable(record.values.values()),
    overridden: lockable(overriddenIn(result, subject.request.cwd)),
    packages: { ...Object.fromEntries(importsOf(nodes)), ...presetPackages },
    presetPackages,
    redactor: redactorOf(result),
  };
}
