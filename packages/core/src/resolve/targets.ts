import { describeValue, displayFile, parsePath, PresetkitError } from '@presetkit/errors';
import { isPlain } from '@presetkit/merge-deep';
import { pathOf, splitName } from '@presetkit/modules';
import type { Task } from '@presetkit/task';
import type { HookCaller } from '../hooks/caller';
import type { EntryKind } from '../model/context';
import { placeOf, type Site } from '../model/origin';
import type { Project } from '../model/project';
import type { Naming } from '../options/naming';
import { hintForName, hintForPath } from './hints';
import { EntryMatcher, type Identity } from './matcher';
import { isNamedAs } from './names';
import type { Found, Request, Resolver } from './resolver';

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

export function cannotFind(
  kind: EntryKind,
  id: string,
  site: Site,
  note: string,
  hint?: string,
): PresetkitError {
  const code = kind === 'preset' ? 'PRESET_NOT_FOUND' : 'PLUGIN_NOT_FOUND';
  const details = { ...placeOf(site), path: undefined, notes: [note], hint };
  return new PresetkitError(code, `Cannot find ${kind} "${id}"`, details);
}

/** Finds what the ids of one kind mean. Each method takes an id, and the site where it is written. */
export class TargetFinder {
  constructor(
    readonly naming: Naming,
    private readonly resolver: Resolver,
    private readonly project: Project,
    private readonly caller: HookCaller,
  ) {}

  /** Asks the `resolve` hook, and then the disk. */
  *find(id: string, site: Site): Task<Target | undefined> {
    const answer = this.caller.hooks.isUsed('resolve') && (yield* this.askHook(id, site));
    if (answer) return answer;
    const found = this.findFile(id, site);
    return found && this.targetOf(found);
  }

  /** The file of an id that may be no id at all. No hook is asked, and nothing is thrown. */
  peek(id: string, site: Site, naming = this.naming): Found | undefined {
    try {
      return this.findFile(id, site, naming);
    } catch {
      return undefined;
    }
  }

  /** The error for an id that `find` gave nothing for. */
  notFound(id: string, site: Site, { path, names } = this.request(id, site)): PresetkitError {
    const {
      naming,
      resolver: { finder },
    } = this;
    const from = site.origin.dirname;
    const folder = displayFile(path ?? from, this.project.cwd);
    const [tried, hint] = names
      ? [
          `${names.join(', ')}, from ${folder}`,
          this.hintForKind(id, site) ?? hintForName(finder, naming, id, names, from),
        ]
      : [`${folder}, as a file and as a folder`, hintForPath(finder, id, path)];
    return cannotFind(naming.kind, id, site, `tried ${tried}`, hint);
  }

  identify(id: string, site: Site, instance?: string): Identity {
    return { id, names: this.request(id, site).names ?? [], file: undefined, instance };
  }

  matcher(id: string, site: Site, instance?: string): EntryMatcher {
    return new EntryMatcher(this.identify(id, site, instance), () => this.findFile(id, site)?.file);
  }

  /** For a preset that is listed among the plugins, or the reverse. */
  private hintForKind(id: string, site: Site): string | undefined {
    const other = this.resolver.naming[this.naming.kind === 'preset' ? 'plugin' : 'preset'];
    const name = other.keys.length > 0 ? this.peek(id, site, other)?.name : undefined;
    return name && isNamedAs(splitName(name)[0], other)
      ? `${name} is a ${other.kind}. Did you mean to list it under "${other.keys[0]}"?`
      : undefined;
  }

  private request(id: string, site: Site, naming = this.naming): Request {
    return this.resolver.request(id, naming, site.origin.dirname, this.project.cwd);
  }

  private findFile(id: string, site: Site, naming = this.naming): Found | undefined {
    const { dirname, file, chain } = site.origin;
    const request = this.request(id, site, naming);
    try {
      const found = this.resolver.find(request, dirname, file);
      // An alias is the tool's own, so its package need not be visible to whoever uses it.
      if (found || !naming.alias.has(id)) return found;
      return this.resolver.find(request, this.project.cwd, file);
    } catch (error) {
      throw error instanceof PresetkitError ? error.with({ via: [...chain, id] }) : error;
    }
  }

  private targetOf({ file, reached, name }: Found): Target {
    return { file, reached, name, key: file, source: name ?? this.project.nameOf(file) };
  }

  private *askHook(id: string, site: Site): Task<Target | undefined> {
    const { caller } = this;
    const { dirname, file } = site.origin;
    const { kind } = this.naming;
    const args = (): unknown[] => [
      caller.addSurroundings(site.origin, { id, kind, dirname, file, api: caller.api }),
    ];
    let found: [answer: unknown, tap: string] | undefined;
    yield* caller.each('resolve', site, args, function* ask(tap) {
      try {
        const answer = (yield* caller.call(tap, site, args())) ?? undefined;
        if (answer !== undefined) found = [answer, tap.name];
        return answer;
      } catch (error) {
        // A hook that has names of its own also knows best why one is not found.
        const { cause } = error as Error;
        const isNotFound = cause instanceof PresetkitError && cause.category === 'not_found';
        throw isNotFound ? cause.with({ ...placeOf(site), path: undefined }) : error;
      }
    });
    return found && this.readAnswer(...found, id, site);
  }

  private readAnswer(answer: unknown, tap: string, id: string, site: Site): Target {
    const fields = typeof answer === 'string' ? { file: answer } : isPlain(answer) ? answer : {};
    if (String(Object.keys(fields)) === 'value')
      return { key: `value:${id}`, source: id, value: fields.value };
    const { file, key = [], source, ...others } = fields;
    const isKey = typeof key === 'string' || Array.isArray(key);
    const isSource = source === undefined || typeof source === 'string';
    if (Object.keys(others).length > 0 || typeof file !== 'string' || !isKey || !isSource) {
      const summary = `${tap} must return a path, { file } or { value } for "${id}", not ${describeValue(answer)} of another shape`;
      throw new PresetkitError('HOOK_FAILED', summary, placeOf(site));
    }
    const request = { path: pathOf(file, site.origin.dirname) };
    const found = this.resolver.find(request, site.origin.dirname);
    if (!found) throw this.notFound(id, site, request);
    const target = this.targetOf(found);
    const inside = parsePath(key).map(String);
    return inside.length === 0
      ? { ...target, source: source ?? target.source }
      : { ...found, key: [found.file, ...inside].join('\0'), source: source ?? id, inside, site };
  }
}
