type Fields = Record<string, unknown>;

/** What each of ex-config's functions gets. */
export interface ExConfigLifecycle<Value = unknown> {
  value: Value;
  current?: Value;
  config: Fields;
  dirname: string;
  api: unknown;
}

// A method's parameter may be annotated more narrowly than `unknown`.
export type Step<Value = unknown> = { step(context: ExConfigLifecycle<Value>): unknown }['step'];

export type Processor = Step | 'automatic' | 'arrayPush' | 'arrayConcat' | 'mergeDeep';

export interface Naming {
  prefix?: string | readonly string[];
  org?: string;
  orgPrefix?: string | readonly string[];
  strict?: boolean;
}

export interface Override {
  resolve?: Naming;
  preprocessor?: Step;
  validator?: Step;
  processor?: Processor;
}

export interface ExConfigOptions {
  /** Where the config's own presets and plugins are resolved from. Default: `process.cwd()`. */
  baseDirectory?: string;
  api?: unknown;
  /** The key that lists presets, or `false`. Default: `presets`. */
  presets?: string | false;
  /** The key that lists plugins, or `false`. Default: `plugins`. */
  plugins?: string | false;
  preprocessor?: Step<Fields>;
  validator?: Step<Fields>;
  processor?: Processor;
  postProcessor?: Step<Fields>;
  /** By top-level key. */
  overrides?: Readonly<Record<string, Override>>;
}
