/** An option of a preset, or a key of the config that it defines. */
export interface DescribedOption {
  /** `[]` in it stands for each item of a list. */
  path: string;
  /** As TypeScript would write it. */
  type: string;
  required?: true;
  default?: unknown;
  description?: string;
  deprecated?: true;
  secret?: true;
}

/** A key that a preset sets. */
export interface DescribedKey {
  path: string;
  value: unknown;
  /** The listed preset that set it last. Absent for the preset's own keys. */
  from?: string;
  file?: string;
  line?: number;
}

/** A preset that the described one lists. */
export interface ListedPreset {
  /** For a file of the described preset's own package, its path in there. */
  name: string;
  version?: string;
  status: 'applied' | 'repeated' | 'off';
  options?: Record<string, unknown>;
  presets: ListedPreset[];
}

/** A part of a preset that is only for some environments or files. */
export interface DescribedBlock {
  /** Such as `$env.production`, after the names of the blocks around it. */
  name: string;
  /** The listed preset that has it. Absent for the preset's own blocks. */
  from?: string;
  presets: ListedPreset[];
  plugins: string[];
  /** As they are written, directives and all. */
  keys: DescribedKey[];
}

/** Something that only one of two presets has, or that differs between them. */
export interface Difference {
  kind: 'option' | 'definition' | 'preset' | 'plugin' | 'key';
  name: string;
  /** The name of the block that it is in. */
  block?: string;
  /** Absent if it is new. */
  before?: unknown;
  /** Absent if it is gone. */
  after?: unknown;
}

/** The other preset, and what changes on the way from it to the described one. */
export interface Comparison {
  name: string;
  version?: string;
  differences: Difference[];
}

/** What a preset takes, lists and sets. */
export interface Description {
  name: string;
  package?: string;
  version?: string;
  /** That of its package.json. */
  description?: string;
  file?: string;
  /** Only a function takes options. One without a schema does not say which. */
  isFunction: boolean;
  options: DescribedOption[];
  /** The keys of its `configSchema`. */
  definitions: DescribedOption[];
  /** The made-up values of the required options that were not given. */
  standIns?: Record<string, unknown>;
  /** False if it could not be called without options. The four lists below are then empty. */
  isComplete: boolean;
  presets: ListedPreset[];
  plugins: string[];
  keys: DescribedKey[];
  blocks: DescribedBlock[];
  against?: Comparison;
}
