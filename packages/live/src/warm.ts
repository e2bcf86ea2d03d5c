import type { LoaderOptions, LoadOptions } from '@presetkit/loader';
import { Reading, type Loaded } from './state/reading';
import { interestsOf } from './watch/interests';
import { anyChanged, signatureAsRead } from './watch/signatures';

/**
 * One config, kept for as long as its files stay as they are. They are looked at for each answer,
 * since a watcher would tell of an edit only after a request that follows it at once.
 */
export class WarmConfig {
  private reading: Reading | undefined;
  private kept: { result: Loaded; signatures: Map<string, string> } | undefined;

  constructor(private readonly options: LoaderOptions<unknown> & LoadOptions) {}

  /** The result, if it is still right. A custom source may give something else at any time. */
  get fresh(): Loaded | undefined {
    const { kept, options } = this;
    return kept && !options.sources?.length && !anyChanged(kept.signatures)
      ? kept.result
      : undefined;
  }

  async reload(): Promise<Loaded> {
    this.retire();
    const start = Date.now();
    const reading = (this.reading = new Reading(this.options, this.options.sources ?? []));
    const result = await reading.load([]);
    const signatures = interestsOf(reading, true).map(
      (path) => [path, signatureAsRead(path, start)] as const,
    );
    this.kept = { result, signatures: new Map(signatures) };
    return result;
  }

  retire(): void {
    this.kept = undefined;
    this.reading?.retire();
  }
}
