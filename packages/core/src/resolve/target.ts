import { sep } from 'node:path';
import { describeValue, displayFile, parsePath, PresetkitError } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { placeOf, type Site } from '../graph/origin';
import type { Run } from '../run/run';
import { surrounded } from '../run/surroundings';
import type { Task } from '../run/task';
import { runUserCode } from '../run/user-code';
import type { EntryKind } from './names';
import { notFound } from './not-found';
import { pathOf, type Found, type Request } from './resolver';

/** An id where it is written. */
export interface Reference {
  id: string;
  kind: EntryKind;
  site: Site;
}

/** What an id turned out to mean: a file, or a value from the `resolve` hook. */
export interface Target extends Partial<Found> {
  /** Equal for two targets that are one preset or plugin. */
  key: string;
  source: string;
  value?: unknown;
  /** The keys that lead to it inside its file, as in a package.json. */
  inside?: string[];
  /** Where it is asked for, if those keys must be there. */
  site?: Site;
}

export function requestOf(run: Run, { id, kind, site }: Reference): Request {
  return run.caches.resolver.request(id, kind, site.origin.dirname, run.cwd);
}

/** A file's name as a person would give it: inside its package, or from the project's folder. */
export function sourceOfFile(run: Run, file: string): string {
  const project = run.caches.resolver.disk.realPath(run.project);
  const marker = `${sep}node_modules${sep}`;
  const at = file.lastIndexOf(marker);
  const inPackage = at >= 0 && !project.startsWith(file.slice(0, at + marker.length));
  return inPackage
    ? file.slice(at + marker.length).replaceAll(sep, '/')
    : displayFile(file, project);
}

export function fileTarget(run: Run, found: Found): Target {
  const { file, reached, name } = found;
  return { file, reached, name, key: file, source: name ?? sourceOfFile(run, file) };
}

function targetOfAnswer(
  run: Run,
  { id, kind, site }: Reference,
  answer: unknown,
  tap: string,
): Target {
  const fields = typeof answer === 'string' ? { file: answer } : isPlain(answer) ? answer : {};
  if (String(Object.keys(fields)) === 'value')
    return { key: `value:${id}`, source: id, value: fields.value };
  const { file, key = [], source, ...others } = fields;
  const isKey = typeof key === 'string' || Array.isArray(key);
  if (
    Object.keys(others).length > 0 ||
    typeof file !== 'string' ||
    !isKey ||
    (source !== undefined && typeof source !== 'string')
  ) {
    const summary = `${tap} must return a path, { file } or { value } for "${id}", not ${describeValue(answer)} of another shape`;
    throw new PresetkitError('HOOK_FAILED', summary, placeOf(site));
  }
  const from = site.origin.dirname;
  const request = { path: pathOf(file, from) };
  const found = run.caches.resolver.find(request, from, undefined);
  if (!found) throw notFound(run, id, kind, request, from, placeOf(site));
  const target = fileTarget(run, found);
  const inside = parsePath(key).map(String);
  return inside.length === 0
    ? { ...target, source: source ?? target.source }
    : { ...found, key: [found.file, ...inside].join('\0'), source: source ?? id, inside, site };
}

function* askHooks(run: Run, reference: Reference): Task<Target | undefined> {
  const { id, kind, site } = reference;
  const { dirname, file } = site.origin;
  for (const tap of run.hooks.taps('resolve')) {
    const who = { name: tap.name, code: 'HOOK_FAILED', details: () => placeOf(site) } as const;
    const context = surrounded(run, site.origin, {
      id,
      kind,
      dirname,
      file,
      api: run.settings.api,
    });
    let answer: unknown;
    try {
      answer = yield* runUserCode(run.sync, who, () => tap.call(context));
    } catch (error) {
      // A hook that has names of its own also knows best why one is not found.
      const { cause } = error as Error;
      throw cause instanceof PresetkitError && cause.category === 'not_found'
        ? cause.with({ ...placeOf(site), path: undefined })
        : error;
    }
    if (answer !== undefined && answer !== null)
      return targetOfAnswer(run, reference, answer, tap.name);
  }
  return undefined;
}

/** Looks on disk alone, and runs no hook. */
export function findFile(run: Run, reference: Reference): Found | undefined {
  const { id, kind, site } = reference;
  const { dirname: from, file } = site.origin;
  try {
    // An alias is the tool's own, so its package need not be visible to whoever uses it.
    const request = requestOf(run, reference);
    const found = run.caches.resolver.find(request, from, file);
    return (
      found ??
      (run.settings.naming[kind].alias.has(id)
        ? run.caches.resolver.find(request, run.top.dirname, file)
        : undefined)
    );
  } catch (error) {
    throw error instanceof PresetkitError ? error.with({ via: [...site.origin.chain, id] }) : error;
  }
}

export function* findTarget(run: Run, reference: Reference): Task<Target | undefined> {
  const answer = yield* askHooks(run, reference);
  if (answer) return answer;
  const found = findFile(run, reference);
  return found && fileTarget(run, found);
}

export function missing(run: Run, reference: Reference): PresetkitError {
  const { id, kind, site } = reference;
  return notFound(run, id, kind, requestOf(run, reference), site.origin.dirname, placeOf(site));
}
