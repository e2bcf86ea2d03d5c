/** What an entry is known by: its possible package names, and its real file once that is found. */
export interface Identity {
  id: string;
  names: string[];
  file: string | undefined;
  instance: string | undefined;
}

/**
 * Picks out inherited entries by an id that is written elsewhere, as in `[id, false]`. Names are
 * compared first, since under pnpm a config cannot resolve its presets' own presets.
 */
export class EntryMatcher {
  constructor(
    readonly identity: Identity,
    private readonly findFile: () => string | undefined,
  ) {}

  /** Equal for two matchers that pick the same entries. */
  get key(): string {
    const { id, names, instance } = this.identity;
    return JSON.stringify([names, this.file ?? id, instance]);
  }

  matches({ names, file, instance }: Identity): boolean {
    const own = this.identity;
    if (own.instance !== undefined && own.instance !== instance) return false;
    return own.names.some((name) => names.includes(name)) || (!!file && file === this.file);
  }

  private get file(): string | undefined {
    return (this.identity.file ??= this.findFile());
  }
}
