/** Bounds on what a run takes in. Past one, it fails with `LIMIT_EXCEEDED`. */
export interface Limits {
  /** The size of one file. Default: 16 MiB. */
  fileBytes: number;
  /** Levels of nesting in a value. Default: 256. */
  valueDepth: number;
  /** Levels of presets. Default: 256. */
  presetDepth: number;
  /** Layers in one run. Default: 10,000. */
  layers: number;
  /** Objects and lists in one layer, a shared one counted at each use. Default: 1,000,000. */
  objects: number;
  /** How far aliases may multiply a YAML document. Default: 10,000. */
  yamlAliases: number;
}

export const DEFAULT_LIMITS: Limits = {
  fileBytes: 16 * 1024 * 1024,
  valueDepth: 256,
  presetDepth: 256,
  layers: 10_000,
  objects: 1_000_000,
  yamlAliases: 10_000,
};
