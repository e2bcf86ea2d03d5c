export type Graph = ReadonlyMap<string, { imports: readonly string[]; exports(): unknown }>;

/** The modules that one file was made from. None of its functions may run a module's code. */
export interface Modules {
  /** By file, that one first. */
  graph(): Graph;
  /** All CommonJS modules that are loaded, since a library may load some in a way that leaves no trace. */
  required(): Graph;
  /** Those of them that are no library. */
  ownFiles(): string[];
  textOf(file: string): string | undefined;
  /** Whether there is memory for a text's syntax tree. Without one, its values have no lines. */
  canParse?(text: string): boolean;
  /** The file that a specifier means; `false` if that was never loaded. */
  resolve(
    specifier: string,
    importer: string,
    mode: 'import' | 'require',
  ): string | false | undefined;
  /** Where parsed files are kept. Tracers may share it for as long as the texts stay the same. */
  parsed?: Map<string, unknown>;
}
