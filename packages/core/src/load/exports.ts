import { dirname } from 'node:path';
import { didYouMean, displayFile, formatPath, PresetkitError } from '@presetkit/errors';
import { valueAt, type Plain } from '@presetkit/merge-deep';
import { runUserCode, type Task, type UserCode } from '@presetkit/task';
import type { HookCaller } from '../hooks/caller';
import type { EntryKind } from '../model/context';
import { invalidAt, locatorAt, originUnder, placeOf, siteIn, withValue } from '../model/origin';
import type { Origin, Warn } from '../model/origin';
import type { Project } from '../model/project';
import type { Settings } from '../options/settings';
import { cannotFind, type Target } from '../resolve/targets';
import type { FileLoader, LoadedFile } from './files';

/** A preset function, or a plugin's factory. */
export type ExportedFunction = ((...args: unknown[]) => unknown) & {
  optionsSchema?: unknown;
  configSchema?: unknown;
};

export interface Exported {
  value: unknown;
  origin: Origin;
}

function codeOf(kind: EntryKind, origin: Origin): UserCode {
  const name = `${kind === 'preset' ? 'Preset' : 'Plugin'} "${origin.source}"`;
  return { name, code: 'LOAD_FAILED', details: () => placeOf(siteIn(origin)) };
}

/** The error for a preset or a plugin whose value is `null` or `undefined`. */
export function gaveNothing(kind: EntryKind, origin: Origin, value: unknown): PresetkitError {
  const hint = `${kind === 'preset' ? 'A preset with nothing to set gives {}. ' : ''}Is a "return" missing?`;
  return invalidAt(siteIn(origin), `${codeOf(kind, origin).name} gave ${value} and no value`, hint);
}

/** Gets what presets and plugins export, and calls those that are functions. */
export class ExportLoader {
  /** Every file that was read. */
  readonly files = new Set<string>();
  /** The parsers' warnings that this run has reported, by place and summary. */
  private readonly reported = new Set<string>();

  constructor(
    private readonly loader: FileLoader,
    private readonly project: Project,
    private readonly caller: HookCaller,
    private readonly customCall: Settings['call'],
    private readonly warn: Warn,
  ) {}

  /** What a target exports, once any promise for it has settled. `parent` is the origin that lists it. */
  *load(kind: EntryKind, target: Target, parent: Origin): Task<Exported> {
    const { file, source, value } = target;
    let found = { value, origin: originUnder(parent, source, file, file && dirname(file)) };
    try {
      if (file !== undefined) found = yield* this.read(kind, file, target, found.origin);
    } catch (error) {
      throw error instanceof PresetkitError ? error.with({ via: found.origin.chain }) : error;
    }
    const { origin } = found;
    return { value: yield* this.settle(kind, found.value, origin), origin };
  }

  /** Waits for a value, if it is a promise. */
  settle(kind: EntryKind, value: unknown, origin: Origin): Task<unknown> {
    return runUserCode(this.caller.sync, codeOf(kind, origin), () => value);
  }

  /** `options` must be the function's own copy. */
  *call(kind: EntryKind, fn: ExportedFunction, options: Plain, origin: Origin): Task<unknown> {
    const { caller, customCall } = this;
    const soFar = caller.snapshot();
    const context = caller.addSurroundings(origin, {
      api: caller.api,
      env: this.project.env,
      dirname: origin.dirname,
      file: origin.file,
      get config() {
        return soFar.frozen();
      },
    });
    const value = yield* runUserCode(caller.sync, codeOf(kind, origin), () => {
      if (customCall) return customCall(fn, options, context);
      const isClass = kind === 'plugin' && /^class\b/.test(Function.prototype.toString.call(fn));
      return isClass ? Reflect.construct(fn, [options, context]) : fn(options, context);
    });
    // The function may have imported more.
    if (origin.file) this.addImportsOf(origin.file);
    return value;
  }

  private addImportsOf(file: string): void {
    for (const own of this.loader.modules.filesOf(file)) this.files.add(own);
  }

  private report({ warnings = [] }: LoadedFile, file: string, { chain: via }: Origin): void {
    for (const { code, summary, ...details } of warnings) {
      const key = [file, details.line, details.column, summary].join('\0');
      if (!this.reported.has(key)) this.warn(code, summary, { ...details, file, via });
      this.reported.add(key);
    }
  }

  private *read(kind: EntryKind, file: string, target: Target, base: Origin): Task<Exported> {
    const { source, site, reached, inside = [] } = target;
    this.files.add(file);
    const loaded = yield* this.loader.load(
      file,
      this.caller.sync,
      this.project.cwd,
      reached,
      inside,
    );
    const { fault, locate, isUntyped } = loaded;
    this.addImportsOf(file);
    this.report(loaded, file, base);
    // A plugin may be all of a module's named exports. For a preset that is more likely a slip.
    if (fault && ((kind === 'preset' && inside.length === 0) || fault === 'exports nothing')) {
      const hint = `Give the ${kind} to "export default" or "module.exports".`;
      throw new PresetkitError('LOAD_FAILED', `${codeOf(kind, base).name} ${fault}`, {
        file,
        hint,
      });
    }
    const origin = Object.assign(base, { locate, isUntyped, imports: loaded.imports });
    if (inside.length === 0) return { value: loaded.value, origin };

    const isNamed = valueAt(loaded.value, inside) === undefined;
    const value = valueAt(isNamed ? loaded.exports : loaded.value, inside);
    if (value === undefined && site) {
      const known = Object.keys(valueAt(loaded.value, inside.slice(0, -1)) ?? {});
      const listed = known.length > 0 ? `It has: ${known.join(', ')}.` : undefined;
      const note = `${displayFile(file, site.origin.dirname)} has no ${formatPath(inside)}`;
      throw cannotFind(kind, source, site, note, didYouMean(inside.at(-1) ?? '', known) ?? listed);
    }
    const { loader } = this;
    const exporter = loader.modules.exporterOf(value, file);
    if (exporter)
      return {
        value,
        origin: { ...origin, file: exporter, locate: loader.locatorOf(exporter, {}, file) },
      };
    const whole = isNamed
      ? { ...origin, locate: loader.locatorOf(file, { start: 'exports' }) }
      : origin;
    const part = siteIn(withValue(whole, isNamed ? loaded.exports : loaded.value), ...inside);
    return { value, origin: { ...origin, locate: locatorAt(part) } };
  }
}
