import type { Found } from '../resolve/resolver';
import { findFile, requestOf, type Reference } from '../resolve/target';
import type { Run } from '../run/run';

/** What an entry is known by: its possible package names, and its real file once that is found. */
export interface Identity {
  id: string;
  names: string[];
  file: string | undefined;
  instance: string | undefined;
}

/**
 * Picks out inherited entries by an id that is written elsewhere. Names are compared first, since
 * under pnpm a config cannot resolve its presets' own presets.
 */
export class Selector {
  readonly names: string[];
  private found: Found | undefined | null = null;

  constructor(
    private readonly run: Run,
    readonly reference: Reference,
    readonly instance: string | undefined,
  ) {
    this.names = requestOf(run, reference).names ?? [];
  }

  get file(): string | undefined {
    if (this.found === null) this.found = findFile(this.run, this.reference);
    return this.found?.file;
  }

  /** Equal for two selectors that pick the same entries. */
  get key(): string {
    return JSON.stringify([this.names, this.file ?? this.reference.id, this.instance]);
  }

  matches({ names, file, instance }: Identity): boolean {
    if (this.instance !== undefined && this.instance !== instance) return false;
    return (
      this.names.some((name) => names.includes(name)) || (file !== undefined && file === this.file)
    );
  }
}
