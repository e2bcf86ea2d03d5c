import { limitExceeded } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import type { Task } from '@presetkit/task';
import { checkAnswer, siteOfTap, type HookCaller } from '../hooks/caller';
import type { Tap } from '../hooks/driver';
import { Layer, without } from '../model/layer';
import {
  invalidAt,
  placeOf,
  siteIn,
  withLocation,
  withValue,
  type Origin,
  type Warn,
} from '../model/origin';
import type { Project } from '../model/project';
import type { Settings } from '../options/settings';
import { LayerChecker } from '../validate/layer-checker';
import type { Validator } from '../validate/validator';
import type { LayerCopier } from './copy-layer';
import { warnOfDeprecated } from './deprecated-keys';
import { withDottedKeys } from './dotted-keys';
import { absolutePath, rewritePaths } from './file-paths';
import { withNewNames } from './renamed-keys';
import type { SuspectKeys } from './suspect-keys';

/** Gives a copy of an untyped layer's value, in which strings have the types that they stand for. */
export type ConvertStrings = (value: unknown, origin: Origin) => unknown;

/** Makes layers of written values. */
export class LayerPreparer {
  /** Every layer so far, also those that still wait for their presets. */
  readonly layers: Layer[] = [];
  readonly checker: LayerChecker;
  /** Without the owned keys, of which a layer may come too early to know. */
  private readonly toolShapes: SchemaShape[];
  private readonly hiddenKeys: string[];

  constructor(
    private readonly settings: Pick<
      Settings,
      | 'limits'
      | 'references'
      | 'shape'
      | 'layerShape'
      | 'renames'
      | 'deprecations'
      | 'paths'
      | 'engineKeys'
      | 'naming'
    >,
    private readonly project: Project,
    private readonly copier: LayerCopier,
    private readonly caller: HookCaller,
    private readonly validator: Validator,
    private readonly warn: Warn,
    private readonly suspects: SuspectKeys,
    private readonly convertStrings: ConvertStrings = (value) => value,
  ) {
    this.checker = new LayerChecker(settings, validator, (layer) =>
      suspects.checkDirectives(layer),
    );
    this.toolShapes = [settings.shape.forRun(), settings.layerShape];
    this.hiddenKeys = [...settings.engineKeys, ...settings.naming.plugin.keys];
  }

  /** Takes a value through `renamed`, `deprecated`, `preprocess`, `layerSchema`, `paths` and `validate`. */
  *prepare(written: unknown, origin: Origin): Task<Layer> {
    const { limits, layerShape, paths } = this.settings;
    const { hooks } = this.caller;
    if (this.layers.length >= limits.layers) {
      const summary = `The config has more than ${limits.layers} layers`;
      throw limitExceeded('layers', summary, placeOf(siteIn(origin)));
    }
    const at = origin.isUntyped ? withDottedKeys(origin, written) : origin;
    const typed = origin.isUntyped ? this.convertStrings(written, at) : written;
    const layer = this.create(...withNewNames(typed, at, this.settings, this.warn));
    this.layers.push(layer);
    this.warnOfDeprecated(layer, this.toolShapes, this.settings.deprecations);
    if (hooks.isUsed('preprocess')) yield* this.callHook('preprocess', layer);
    this.suspects.check(layer);
    if (layerShape.schema) yield* this.checker.check(layer);
    if (paths.length > 0) this.makePathsAbsolute(layer);
    if (hooks.isUsed('validate')) yield* this.callHook('validate', layer);
    return layer;
  }

  /** An untyped layer's presets are folded after it is prepared, and may tell the type of more values. */
  convertAgain(layer: Layer): void {
    const { origin, versions } = layer;
    if (!origin.isUntyped) return;
    for (const version of versions) version.value = this.convertStrings(version.value, origin);
    layer.value = versions.at(-1)?.value;
    layer.own = this.convertStrings(layer.own, origin);
  }

  /** For when all owners are known. */
  warnOfDeprecatedOwnedKeys(): void {
    const shapes = [this.settings.shape.ownedPart()];
    for (const layer of this.layers) this.warnOfDeprecated(layer, shapes);
  }

  private create(written: unknown, origin: Origin): Layer {
    const located = withValue(origin, written);
    // A getter or a proxy may throw.
    const reading = { name: `Reading ${origin.source}`, code: 'LOAD_FAILED' } as const;
    const copy = withLocation(siteIn(located), () => this.copier.sharedCopy(written), reading);
    for (const path of copy.dropped)
      this.warn('UNSAFE_KEY', 'The key "__proto__" is ignored', placeOf(siteIn(located, ...path)));
    return new Layer(origin, copy, this.validator.values, this.hiddenKeys, written);
  }

  private warnOfDeprecated(
    { value, origin }: Layer,
    all: SchemaShape[],
    patterns: Settings['deprecations'] = [],
  ): void {
    const { engineKeys } = this.settings;
    const shapes = all.filter((one) => one.hasDeprecated);
    // The tool itself may still give a deprecated key a default, about which its users can do nothing.
    const isDefault = !origin.file && ['defaults', 'schema'].includes(origin.chain[0] ?? '');
    if (isDefault || patterns.length + shapes.length === 0) return;
    const own = without(value, engineKeys);
    warnOfDeprecated(own, siteIn(origin), { patterns, shapes }, this.validator.values, this.warn);
  }

  private callHook(name: 'preprocess' | 'validate', layer: Layer): Task<void> {
    const args = (): unknown[] => [this.caller.contextOf(layer, this.copyFor(layer, {}))];
    return this.caller.each(name, siteIn(layer.origin), args, (tap) => this[name](layer, tap));
  }

  private *preprocess(layer: Layer, tap: Tap): Task<unknown> {
    const given = this.copyFor(layer, tap);
    if (given === undefined) return undefined;
    const returned = yield* this.caller.callOnLayer(tap, layer, given);
    const answer = returned === undefined ? given : returned;
    const value = tap.key === undefined ? answer : { ...(layer.value as Plain), [tap.key]: answer };
    const copy = checkAnswer(tap, siteOfTap(tap, layer.origin), () => this.copier.copy(value));
    layer.addVersion(copy.value, copy.directives, { source: tap.name, kind: 'hook' });
    return answer;
  }

  private makePathsAbsolute(layer: Layer): void {
    const { value, origin, directives } = layer;
    const change = (text: string): string =>
      absolutePath(text, origin.dirname, this.project.folderOf(origin));
    const changed =
      isPlain(value) && rewritePaths(value, change, this.settings, this.validator.values);
    if (changed) layer.addVersion(changed, directives, { source: 'paths', kind: 'engine' });
  }

  private *validate(layer: Layer, tap: Tap): Task<void> {
    const given = this.copyFor(layer, tap);
    if (given === undefined) return;
    const verdict = yield* this.caller.callOnLayer(tap, layer, given, 'INVALID_CONFIG');
    const what = tap.key === undefined ? layer.origin.source : `the value of "${tap.key}"`;
    if (verdict === false)
      throw invalidAt(siteOfTap(tap, layer.origin), `${tap.name} refused ${what}`);
  }

  /** A tap's own copy of the layer, or of the tap's key if the layer has it. */
  private copyFor({ value, origin }: Layer, { key }: Pick<Tap, 'key'>): unknown {
    const copy = (whole: unknown): unknown =>
      withLocation(siteIn(origin), () => this.copier.deepCopy(whole));
    return key === undefined ? copy(value) : ownValue(copy({ [key]: ownValue(value, key) }), key);
  }
}
