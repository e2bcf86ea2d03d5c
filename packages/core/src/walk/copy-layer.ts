import { describeValue, PresetkitError } from '@presetkit/errors';
import {
  checkDirectives,
  isDirective,
  isDirectiveKey,
  isList,
  isPlain,
} from '@presetkit/merge-deep';
import { mapValues, operandsAndPatternsOf, type Plain } from '@presetkit/merge-deep';
import type { CheckedCopy, Values } from '../model/values';
import type { Settings } from '../options/settings';

/** Checks and copies the values of layers. */
export class LayerCopier {
  /** `shared` has the values that files export, and the copies of them that earlier runs made. */
  constructor(
    private readonly settings: Pick<
      Settings,
      'traits' | 'plain' | 'naming' | 'engineKeys' | 'blocks'
    >,
    private readonly values: Values,
    private readonly shared: Map<unknown, CheckedCopy | undefined>,
  ) {}

  /** The engine's own keys are left as they are, to be read later. */
  copy(value: unknown): CheckedCopy {
    const { values, settings } = this;
    this.checkKind(value);
    if (isList(value)) return values.copyAndCheck(value);
    if (!isPlain(value)) return { value, directives: [], dropped: [] };
    if (!settings.plain && Object.keys(value).some(isDirectiveKey)) checkDirectives(value, []);
    this.keepReferences(value);
    const keys = [...settings.engineKeys].filter((key) => Object.hasOwn(value, key));
    if (keys.length === 0) return values.copyAndCheck(value);
    const blanks = Object.fromEntries(keys.map((key) => [key, undefined]));
    const copy = values.copyAndCheck<Plain>({ ...value, ...blanks });
    for (const key of keys) copy.value[key] = value[key];
    return copy;
  }

  /** Like `copy`, but a file's value is copied once for all runs. No one may change what it gives. */
  sharedCopy(value: unknown): CheckedCopy {
    const known = this.shared.get(value);
    if (known) this.keepReferences(value as Plain);
    const copy = known ?? this.copy(value);
    if (this.shared.has(value)) this.shared.set(value, copy);
    return copy;
  }

  /** A copy for a hook to change, the layers that are written inside it included. */
  deepCopy(value: unknown, copies = new Map<unknown, unknown>()): unknown {
    if (!isPlain(value)) return value;
    if (copies.has(value)) return copies.get(value);
    const copy = this.copy(value).value as Plain;
    copies.set(value, copy);
    const asData = (inner: unknown): unknown => this.values.copyAndCheck(inner).value;
    const asLayer = (inner: unknown): unknown => this.deepCopy(inner, copies);
    for (const key of this.settings.engineKeys) {
      const inner = copy[key];
      if (inner === undefined) continue;
      const hasBlocks = key === '$env' || this.settings.blocks.has(key);
      if (key === 'presetOptions') copy[key] = asData(inner);
      else if (isList(inner)) copy[key] = inner.map((one) => (isList(one) ? asData : asLayer)(one));
      else copy[key] = hasBlocks && isPlain(inner) ? mapValues(inner, asLayer) : asLayer(inner);
    }
    return copy;
  }

  /** Refuses a value that the merger cannot take. */
  private checkKind(value: unknown): void {
    const {
      plain,
      traits: { takes },
    } = this.settings;
    const isFunction = typeof value === 'function';
    const fits = takes ? takes === 'functions' && isFunction : plain || Object(value) === value;
    if (fits || isPlain(value)) return;
    const wanted = takes === 'functions' ? 'a function' : 'a plain object';
    const given = describeValue(value).replace(/^an object$/, 'a module or an opaque() value');
    const summary = `A config must be ${wanted} for this merger, but this one is ${given}`;
    const hint = isFunction ? 'To compose functions, use functionalMerge or pipeMerge.' : undefined;
    throw new PresetkitError('INVALID_CONFIG', summary, { hint });
  }

  /** Marks what must reach the result by reference, before anything is copied. */
  private keepReferences(value: Plain): void {
    const { traits, naming } = this.settings;
    traits.findReferences?.(value, (found) => this.values.keepByReference(found));
    for (const key of naming.plugin.keys) {
      const written = value[key];
      if (written === undefined) continue;
      const lists = isDirective(written)
        ? operandsAndPatternsOf(written).map((one) => one.value)
        : [written];
      for (const entry of lists.flat()) if (isPlain(entry)) this.values.keepByReference(entry);
    }
  }
}
