import { isList, isOneSlipFrom, isPlain, ownValue } from '@presetkit/merge-deep';
import { isPathId } from '@presetkit/modules';
import { warnAt } from '../fold/fold';
import type { EntryKind } from '../model/context';
import type { Layer } from '../model/layer';
import { overlay } from '../model/merger-traits';
import { placeOf, siteIn, type Site, type Warn } from '../model/origin';
import type { Settings } from '../options/settings';
import { isNamedAs } from '../resolve/names';
import type { TargetFinder } from '../resolve/targets';
import { readEntries } from './entries';
import { ignoringErrors } from './overrides';

type ToolKeys = Pick<Settings, 'shape' | 'layerShape' | 'keys' | 'paths' | 'secrets'>;

/** c12's short forms of `$env`. */
const ENVIRONMENTS = new Set(['$production', '$development', '$test', '$staging']);

const hasOnly = (value: unknown, test: (one: unknown) => boolean): boolean =>
  Object.values(value as object).length > 0 && Object.values(value as object).every(test);
const isMapOfObjects = (value: unknown): boolean => isPlain(value) && hasOnly(value, isPlain);

/** The engine's keys that list no entries, each with a test for a value that it would take. */
const SHAPES: Record<string, (value: unknown) => boolean> = {
  presetOptions: isMapOfObjects,
  $env: isMapOfObjects,
  $overrides: (value) =>
    isList(value) && hasOnly(value, (block) => ownValue(block, 'files') !== undefined),
};

/** Whether the tool's options name a top-level key. */
export function isToolKey(key: string, settings: ToolKeys): boolean {
  const { shape, layerShape, keys, paths, secrets } = settings;
  return (
    keys.has(key) ||
    [...paths, ...secrets].some(([first]) => first === key) ||
    [shape, layerShape].some((one) => one.read().keys.includes(key))
  );
}

/** Warns of a layer's top-level keys that were probably meant for the engine. Most are turned away by their first letter. */
export class SuspectKeys {
  private readonly meant: string[];
  private readonly initials: Set<string | undefined>;
  /** Keys that a layer has used for something else, as a tool's defaults do. */
  private readonly dataKeys = new Set<string>();

  constructor(
    private readonly settings: ToolKeys & Pick<Settings, 'plain' | 'engineKeys' | 'traits'>,
    private readonly finders: Record<EntryKind, TargetFinder>,
    private readonly warn: Warn,
  ) {
    const { plain, engineKeys } = settings;
    const lists = [...finders.preset.naming.keys, ...finders.plugin.naming.keys];
    // With `plain`, the keys are those of another tool, whose rules are not known here.
    this.meant = plain
      ? []
      : [...lists, ...Object.keys(SHAPES).filter((key) => engineKeys.has(key))];
    this.initials = new Set([
      '$',
      ...this.meant.flatMap(([first = '']) => [first, first.toUpperCase()]),
    ]);
  }

  check({ own, origin }: Layer): void {
    if (origin.skipsMerger || !isPlain(own)) return;
    for (const key in own) {
      if (!this.initials.has(key[0]) || own[key] === undefined || this.dataKeys.has(key)) continue;
      const site = siteIn(origin, key);
      const hint = this.hintFor(key, own[key], site);
      if (!hint || isToolKey(key, this.settings)) this.dataKeys.add(key);
      else
        this.warn('SUSPECT_KEY', `"${key}" has no special meaning, so it is kept as data`, {
          ...placeOf(site),
          hint,
        });
    }
  }

  /** The fold finds a misspelt directive. This is for a layer that is refused before it gets there. */
  checkDirectives({ own, origin }: Layer): void {
    if (!this.settings.traits.directives || !isPlain(own)) return;
    ignoringErrors(() => [overlay({}, own, { warn: warnAt(siteIn(origin), this.warn) })]);
  }

  private hintFor(key: string, value: unknown, site: Site): string | undefined {
    if (key === '$import') return this.rewriteImport(value, site);
    if (this.settings.plain) return undefined;
    if (ENVIRONMENTS.has(key) && isPlain(value)) return `Write $env: { ${key.slice(1)}: { ... } }.`;
    if (key === '$meta' && isPlain(value))
      return 'Remove it, or make it a comment. A layer is known by its package or its file.';
    // `env` and `overrides` are keys of many tools.
    const meant = this.meant.find(
      (one) => (one[0] !== '$' || key[0] === '$') && isOneSlipFrom(key, one),
    );
    return meant && this.wouldTake(meant, key, value, site)
      ? `Did you mean "${meant}"?`
      : undefined;
  }

  private wouldTake(meant: string, key: string, value: unknown, site: Site): boolean {
    const finder = Object.values(this.finders).find(({ naming }) => naming.keys.includes(meant));
    if (!finder) return SHAPES[meant]?.(value) === true;
    const { shape } = this.settings;
    // A schema that cannot list its keys may have this one, so only a preset's or a plugin's package name is proof.
    const needsProof = shape.schema !== undefined && shape.root === undefined;
    const entries = ignoringErrors(() => readEntries(value, finder.naming.kind, site));
    return (
      entries.length > 0 &&
      entries.every(({ target, site: at }) => {
        if (typeof target !== 'string') return !needsProof && `${key}s` === meant;
        const found = finder.peek(target, at);
        return found !== undefined && (!needsProof || isNamedAs(found.name, finder.naming));
      })
    );
  }

  /** cosmiconfig's `$import` takes paths, which need not start with `./`. */
  private rewriteImport(value: unknown, site: Site): string | undefined {
    const finder = this.finders.preset;
    const key = finder.naming.keys.at(-1);
    const paths = [value].flat();
    if (!key || paths.length === 0 || !paths.every((path) => typeof path === 'string'))
      return undefined;
    const ids = paths.map((path) => (isPathId(path) ? path : `./${path}`));
    return ids.every((id) => finder.peek(id, site))
      ? `Write ${key}: [${ids.map((id) => JSON.stringify(id)).join(', ')}].`
      : `Files to build on are listed under "${key}", but not all of these can be found.`;
  }
}
