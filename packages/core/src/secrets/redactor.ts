import { inspect } from 'node:util';
import { describeThrown, PresetkitError, type Key } from '@presetkit/errors';
import { mapValues, ownValue } from '@presetkit/merge-deep';
import type { SchemaShape } from '@presetkit/schema';
import { without, type Layer } from '../model/layer';
import type { Values } from '../model/values';
import type { Settings } from '../options/settings';
import { MASK, SecretPaths } from './secret-paths';
import { maskerOf, maskSourceLine, type Doubt } from './text';

/** A shorter secret would be found in other values by chance. */
const SHORTEST_IN_VALUES = 8;

function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

/** Takes one run's secrets out of whatever is shown. It looks for them only when it is first used. */
export class Redactor {
  /** Where the config has secrets. */
  readonly paths: SecretPaths;
  private readonly options: [SecretPaths, unknown][] = [];
  private seen: { layers: readonly Layer[]; config: unknown } = { layers: [], config: {} };
  private readonly texts = once(() => this.collect());
  private readonly inTexts = once(() => {
    const lines = [...this.texts()].flatMap((text) =>
      text.includes('\n') ? text.split('\n') : [],
    );
    return maskerOf([...this.texts(), ...lines.map((line) => line.trim())]);
  });
  private readonly inValues = once(() => {
    const long = [...this.texts()].filter(({ length }) => length >= SHORTEST_IN_VALUES);
    // Half of a surrogate pair cannot be encoded.
    return maskerOf([
      ...long.filter((text) => !/\p{Cs}/u.test(text)).map(encodeURIComponent),
      ...long,
    ]);
  });

  constructor(
    private readonly settings: Pick<Settings, 'secrets' | 'shape' | 'layerShape' | 'engineKeys'>,
    private readonly values: Values,
  ) {
    this.paths = new SecretPaths(settings.secrets, [settings.shape, settings.layerShape], values);
  }

  get hasSecrets(): boolean {
    return this.paths.exist || this.options.some(([paths]) => paths.exist);
  }

  /** Learns the secrets among a preset's or a plugin's options, and says where they are. */
  addOptions(options: unknown, shape: SchemaShape): SecretPaths {
    const paths = new SecretPaths(this.settings.secrets, [shape], this.values);
    this.options.push([paths, options]);
    return paths;
  }

  /** Learns the secrets of a run's layers and its config. It is called when the run ends, however far it got. */
  addConfig(config: unknown, layers: readonly Layer[]): this {
    this.seen = { layers, config };
    return this;
  }

  /** A masked copy of the config's value at `path`. With `anywhere`, a secret is also known at another path. */
  maskValue(value: unknown, path: readonly Key[], anywhere = false): unknown {
    const masked = this.maskQuotes(this.paths.mask(value, path));
    const isSecret = (leaf: unknown): boolean =>
      /^(string|number)$/.test(typeof leaf) && this.texts().has(String(leaf));
    return anywhere && this.hasSecrets
      ? this.mapLeaves(masked, (leaf) => (isSecret(leaf) ? MASK : leaf))
      : masked;
  }

  /** Masks secrets where the strings of a value quote them, as a URL does a password. */
  maskQuotes(value: unknown): unknown {
    if (!this.hasSecrets) return value;
    return this.mapLeaves(value, (leaf) =>
      typeof leaf === 'string' ? this.inValues()(leaf) : leaf,
    );
  }

  /** Masks the secrets, and each line of one, wherever they stand in a text. */
  maskText(text: string): string {
    return this.inTexts()(text);
  }

  /** Masks a line of a config file, in which a secret may be spelt in any way. */
  maskLine(line: string, doubt?: Doubt): string {
    const names = [this.paths, ...this.options.map(([paths]) => paths)].flatMap((one) => one.names);
    return maskSourceLine(line, names, this.inTexts(), doubt);
  }

  /** A schema library, a hook or a preset may have quoted a secret in an error. */
  maskError(error: PresetkitError): PresetkitError {
    if (this.texts().size === 0) return error;
    const mask = maskerOf([...this.texts()]);
    const { details } = error;
    const cause = inspect(details.cause, { depth: 8, maxStringLength: null, maxArrayLength: null });
    const hasLeak = 'cause' in details && mask(cause) !== cause;
    return new PresetkitError(error.code, mask(error.summary), {
      ...details,
      ...(hasLeak && { cause: new Error(mask(describeThrown(details.cause))) }),
      hint: details.hint && mask(details.hint),
      notes: details.notes?.map(mask),
      issues: details.issues?.map((issue) => ({ ...issue, message: mask(issue.message) })),
    });
  }

  private mapLeaves(value: unknown, map: (leaf: unknown) => unknown): unknown {
    const inner = (one: unknown): unknown => this.mapLeaves(one, map);
    if (this.values.isList(value)) return value.map(inner);
    return this.values.isPlain(value) ? mapValues(value, inner) : map(value);
  }

  /** Every secret that the run has seen, as it might be quoted in a message. */
  private collect(): Set<string> {
    const texts = new Set<string>();
    const add = (leaf: unknown): void => {
      if (typeof leaf === 'number' || typeof leaf === 'bigint') texts.add(String(leaf));
      if (typeof leaf === 'string' && leaf) texts.add(leaf).add(JSON.stringify(leaf).slice(1, -1));
    };
    const configs = this.paths.exist ? this.configs() : [];
    for (const [paths, value] of [
      ...configs.map((one) => [this.paths, one] as const),
      ...this.options,
    ])
      if (paths.exist) paths.mask(value, [], (secret) => this.mapLeaves(secret, add));
    return texts;
  }

  /** The config, its layers, and the blocks and inline presets inside those, applied or not. */
  private configs(): unknown[] {
    const { values, settings } = this;
    const { layers, config } = this.seen;
    const found = new Set(layers.flatMap(({ versions }) => versions.map(({ value }) => value)));
    const configs = [config];
    for (const layer of found) {
      for (const key of settings.engineKeys) {
        const inner = ownValue(layer, key);
        if (values.isPlain(inner) || values.isList(inner))
          for (const one of Object.values(inner)) found.add(one);
      }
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
