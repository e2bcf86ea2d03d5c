import { isPlain, ownValue } from '@presetkit/merge-deep';
import { SchemaShape, type Schema } from '@presetkit/schema';
import type { Task } from '@presetkit/task';
import type { Fold } from '../fold/fold';
import type { ExportedFunction, ExportLoader } from '../load/exports';
import type { EntryKind } from '../model/context';
import { placeOf, type Warn } from '../model/origin';
import type { Settings } from '../options/settings';
import { isNamedAs } from '../resolve/names';
import type { Target } from '../resolve/targets';
import type { Entry } from './entries';
import { isToolKey } from './suspect-keys';

/** The words in a pattern such as `{ tls = false, port }`. */
const wordsIn = (code = ''): string[] => code.match(/[\w$]+/g) ?? [];

/** The options that a function names: in its schema, or else where its code reads its first parameter. */
function optionsOf(fn: ExportedFunction): string[] {
  const schema = fn.optionsSchema;
  const named = Object(schema) === schema ? [...new SchemaShape(schema as Schema).read().keys] : [];
  if (named.length > 0) return named;
  const code = Function.prototype.toString.call(fn);
  const [, bare, pattern, name = bare] =
    /^(?:async\s+)?([\w$]+)\s*=>|\(\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|([\w$]*))/.exec(code) ?? [];
  if (!name) return wordsIn(pattern);
  const reads = /(?<![\w$.])([\w$]+)\??\.([\w$]+)|\{([^{}]*)\}\s*=\s*([\w$]+)/g;
  return [...code.matchAll(reads)].flatMap(([, holder, key, keys, source]) =>
    (holder ?? source) === name ? wordsIn(key ?? keys) : [],
  );
}

/** Warns of entries that load, but were probably meant otherwise. */
export class SuspectEntries {
  constructor(
    private readonly settings: Parameters<typeof isToolKey>[1] &
      Pick<Settings, 'naming' | 'plain' | 'props'>,
    private readonly exports: Pick<ExportLoader, 'load'>,
    private readonly fold: Pick<Fold, 'draft'>,
    private readonly warn: Warn,
  ) {}

  /** Gives `apply`, the work for an entry, with the checks around it. An inline entry has no `target`. */
  watch<T>(kind: EntryKind, entry: Entry, target: Target | undefined, apply: Task<T>): Task<T> {
    if (this.settings.plain) return apply;
    if (target) this.checkKind(kind, target, entry);
    const { objectAfter } = entry;
    return objectAfter ? this.checkOptions(kind, entry, objectAfter, target, apply) : apply;
  }

  /** A package that is named as a preset among the plugins, or the reverse. */
  checkKind(kind: EntryKind, { name }: Target, { site }: Entry): void {
    const { naming } = this.settings;
    const other = naming[kind === 'preset' ? 'plugin' : 'preset'];
    if (!isNamedAs(name, other) || isNamedAs(name, naming[kind])) return;
    const summary = `${name} is named as a ${other.kind}, but is listed as a ${kind}`;
    const hint = `Did you mean to list it under "${other.keys[0]}"?`;
    this.warn('SUSPECT_ENTRY', summary, { ...placeOf(site), hint });
  }

  /** Runs `apply`, and warns if the object after the entry was probably meant as its options. */
  private *checkOptions<T>(
    kind: EntryKind,
    entry: Entry,
    objectAfter: Entry,
    target: Target | undefined,
    apply: Task<T>,
  ): Task<T> {
    const fn = target
      ? (yield* this.exports.load(kind, target, entry.site.origin)).value
      : entry.target;
    try {
      return yield* apply;
    } finally {
      // Also after a failure, which the missing options may have caused.
      if (typeof fn === 'function' && this.areOptions(kind, objectAfter, fn as ExportedFunction)) {
        const id = typeof entry.target === 'string' ? JSON.stringify(entry.target) : 'fn';
        const summary = `This object is an inline ${kind} of its own, but has the options of the ${kind} before it`;
        const hint = `To pass them, put both in one list: [${id}, { ... }].`;
        this.warn('SUSPECT_ENTRY', summary, { ...placeOf(objectAfter.site), hint });
      }
    }
  }

  private areOptions(kind: EntryKind, { target, site }: Entry, fn: ExportedFunction): boolean {
    const keys = isPlain(target) ? Object.keys(target) : [];
    const options = new Set(optionsOf(fn));
    // In a call of the pipe, an inline object is the usual place for the project's own keys.
    const isInPipe = site.origin.chain.length === 0;
    const isConfigKey = (key: string): boolean =>
      isToolKey(key, this.settings) ||
      (isInPipe &&
        [this.fold.draft, this.settings.props].some((one) => ownValue(one, key) !== undefined));
    return (
      keys.length > 0 &&
      keys.every((key) => options.has(key)) &&
      (kind === 'plugin' || !keys.every(isConfigKey))
    );
  }
}
