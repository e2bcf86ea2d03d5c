import { checkOptions, is, type OptionCheck } from '@presetkit/errors';

type Fields = Record<string, unknown>;

export interface ExplorerResult {
  /** `undefined` for an empty file. */
  config: unknown;
  filepath: string;
  /** Present only if the file is empty. */
  isEmpty?: true;
  /** The files that it inherits from, in the order in which they were merged. */
  extends: string[];
}

export interface ExplorerOptions {
  searchPlaces?: readonly string[];
  /** By extension, or `noExt`. */
  loaders?: Readonly<Record<string, (filepath: string, content: string) => unknown>>;
  packageProp?: string | readonly string[];
  /** The last folder to search. Default: the home folder. */
  stopDir?: string;
  /** `none` searches one folder, and `project` ends at a package.json. Default: `global`, up to `stopDir`. */
  searchStrategy?: 'none' | 'project' | 'global';
  /** Default: `true`. */
  ignoreEmptySearchPlaces?: boolean;
  /** Default: `true`. */
  cache?: boolean;
  /** Gets each result, or `null`, before it is cached. */
  transform?(result: ExplorerResult | null): unknown;
  /** Default: `defaultMergeFunc`. */
  merge?(current: Fields, parent: Fields): unknown;
  /** An alias stands for a whole id in `extends`, or for its start up to a `/`. */
  resolve?: { alias?: Readonly<Record<string, string>> };
  /** Gets each file as it is written. It refuses one by throwing or by giving `false`. */
  validate?(result: Omit<ExplorerResult, 'extends'>): unknown;
}

const recordOf = ([expected, test]: OptionCheck): OptionCheck => [
  `an object in which each value is ${expected}`,
  (value) => is.object[1](value) && Object.values(value).every(test),
];

export function checkExplorerOptions(options: ExplorerOptions): void {
  checkOptions('createExplorer', options, {
    searchPlaces: ['a list of file names', Array.isArray],
    loaders: recordOf(is.function),
    packageProp: is.strings,
    stopDir: is.name,
    searchStrategy: [
      '"none", "project" or "global"',
      (value) => /^(none|project|global)$/.test(String(value)),
    ],
    ignoreEmptySearchPlaces: is.boolean,
    cache: is.boolean,
    transform: is.function,
    merge: is.function,
    resolve: is.object,
    validate: is.function,
  });
  checkOptions('"resolve"', options.resolve ?? {}, { alias: recordOf(is.name) });
}
