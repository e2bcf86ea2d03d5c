import { orNothing, readFile } from '@presetkit/disk';
import type { Key, PresetkitError } from '@presetkit/errors';
import { decode } from '@presetkit/formats';
import { mapValues, ownValue } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import { without, type Layer } from '../model/layer';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';
import { SecretNames, type Doubt } from './names';
import { Redactor } from './redactor';
import { SecretPaths } from './secret-paths';
import { MASK } from './secret-texts';
import { textsIn } from './strings';

type SecretSettings = Pick<
  Settings,
  'secrets' | 'shape' | 'layerShape' | 'engineKeys' | 'naming' | 'limits' | 'renames'
>;

function secretsAt(paths: SecretPaths, value: unknown, at: Key[] = []): string[] {
  const found: unknown[] = [];
  if (paths.exist) paths.mask(value, at, (secret) => found.push(secret));
  return textsIn(found);
}

/** Finds the secrets of one run. It looks for them only when something is first masked. */
export class RunRedactor extends Redactor {
  /** Where the config has secrets. */
  readonly paths: SecretPaths;
  private readonly options: [SecretPaths, unknown][] = [];
  private hasInherited = false;

  constructor(
    private readonly settings: SecretSettings,
    private readonly values: Values,
  ) {
    super();
    this.paths = new SecretPaths(
      settings.secrets,
      [settings.shape, settings.layerShape],
      values,
      settings.renames,
    );
  }

  get hasSecrets(): boolean {
    return this.hasInherited || this.paths.exist || this.options.some(([paths]) => paths.exist);
  }

  /** For a run that is given this one's config. */
  get secrets(): string[] {
    return [...this.texts.all];
  }

  /** Learns the secrets among a preset's or a plugin's options, and says where they are. */
  addOptions(options: unknown, shape?: SchemaShape): SecretPaths {
    const paths = new SecretPaths(this.settings.secrets, shape ? [shape] : [], this.values);
    if (shape || paths.exist) {
      this.options.push([paths, options]);
      this.texts.add(() => secretsAt(paths, options));
    }
    return paths;
  }

  /** Learns the secrets of a late value, whose parts at the paths `derived` were made from others. */
  addLateValue(path: Key[], value: unknown, derived: Key[][]): void {
    for (const one of derived) this.paths.add(one);
    if (this.paths.exist) this.texts.add(() => secretsAt(this.paths, value, path));
  }

  /** Learns the secrets of a run whose config went into this one. */
  inherit(secrets: () => string[]): void {
    this.hasInherited = true;
    this.texts.add(secrets);
  }

  /** Learns the secrets of a run's layers and its config. It is called when the run ends, however far it got. */
  addConfig(config: unknown, layers: readonly Layer[]): this {
    this.texts.add(() => {
      // A default is no secret just because a secret took its place in this run.
      const { declared } = this.paths;
      const configs = declared.exist ? this.configsIn(layers) : [];
      return [
        secretsAt(this.paths, config),
        ...configs.map((one) => secretsAt(declared, one)),
      ].flat();
    });
    return this;
  }

  /**
   * A run that fails has not seen all its secrets at their paths. So whatever has a secret's name counts as
   * one: in its layers and options, in the file that failed, and in the sources that it may not have reached.
   */
  addFailure({ file }: PresetkitError, layers: readonly Layer[], unread: () => unknown): this {
    if (!this.hasSecrets) return this;
    this.texts.add(() => {
      const names = this.names();
      const seen = [layers.map(({ given }) => given), this.options.map(([, given]) => given)];
      const { fileBytes } = this.settings.limits;
      const source = file && orNothing(() => decode(readFile(file, fileBytes), file));
      const sources = unread();
      const found = [...names.inValue([seen, sources]), ...names.inSource(source ?? '')];
      // A secret that is still written as `${env:NAME}` is that variable's value.
      const variables = found.flatMap((text) => /^\$\{env:([^\s:{}$]+)/.exec(text)?.[1] ?? []);
      return variables.length > 0
        ? [...found, ...new SecretNames(variables).inValue(sources)]
        : found;
    });
    return this;
  }

  /** A masked copy of the config's value at `path`. With `anywhere`, a secret is also known at another path. */
  maskValue(value: unknown, path: readonly Key[], anywhere = false): unknown {
    const masked = this.maskQuotes(this.paths.mask(value, path));
    return anywhere && this.hasSecrets ? this.maskEquals(masked) : masked;
  }

  /** Masks a line of a config file, in which a secret may be spelt in any way. */
  maskLine(line: string, doubt?: Doubt): string {
    return this.names().maskLine(line, (text) => this.maskText(text), doubt);
  }

  private names(): SecretNames {
    const all = [this.paths, ...this.options.map(([paths]) => paths)];
    return new SecretNames([...new Set(all.flatMap(({ names }) => names))]);
  }

  private maskEquals(value: unknown): unknown {
    const inner = (one: unknown): unknown => this.maskEquals(one);
    if (this.values.isList(value)) return value.map(inner);
    if (this.values.isPlain(value)) return mapValues(value, inner);
    return /^(string|number)$/.test(typeof value) && this.texts.all.has(String(value))
      ? MASK
      : value;
  }

  /** The layers, and the blocks, inline presets and options inside those, applied or not. */
  private configsIn(layers: readonly Layer[]): unknown[] {
    const { values, settings } = this;
    const keys = [...settings.engineKeys, ...settings.naming.plugin.keys];
    const found = new Set(layers.flatMap(({ versions }) => versions.map(({ value }) => value)));
    const configs: unknown[] = [];
    for (const layer of found) {
      const lists = values.isList(layer) ? [layer] : keys.map((key) => ownValue(layer, key));
      for (const inner of lists)
        if (values.isPlain(inner) || values.isList(inner))
          for (const one of Object.values(inner)) found.add(one);
      try {
        if (values.isPlain(layer))
          configs.push(values.copyAndCheck(without(layer, settings.engineKeys)).value);
      } catch {
        // It contains itself, which the walk reports if it gets there.
      }
    }
    return configs;
  }
}
