import { formatPath, PresetkitError } from '@presetkit/errors';
import type { Source } from '@presetkit/loader';
import { changesBetween } from './changes';
import type { Emitter } from './events';
import { Reading, type Loaded } from './reading';
import type { Write } from './runtime-layer';
import { Turns } from './turns';
import type { Snapshot, StoreOptions } from './types';

export interface Current {
  reading: Reading;
  result: Loaded;
  snapshot: Snapshot<unknown>;
}

/** What a store has published, and the one way to change that. */
export class State {
  writes: readonly Write[] = [];
  isClosed = false;
  private published: Current | undefined;
  private readonly turns = new Turns();
  /** Readings are numbered as they start, and one is never published over a later one. */
  private started = 0;
  private newest = 0;
  private latest: Reading | undefined;

  constructor(
    readonly options: StoreOptions<unknown>,
    public sources: readonly Source[],
    private readonly events: Emitter,
  ) {}

  get isLoaded(): boolean {
    return this.published !== undefined;
  }

  get current(): Current {
    if (this.published) return this.published;
    throw new PresetkitError('NOT_LOADED', 'The store has no config yet', {
      hint: 'First await store.reload().',
    });
  }

  /** Changes take turns, since each starts from what the last left. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    return this.turns.take(work);
  }

  /** A new reading, and its number. */
  read(): [Reading, number] {
    this.latest?.retire();
    this.published?.reading.retire();
    this.latest = new Reading(this.options, this.sources);
    return [this.latest, ++this.started];
  }

  /** Loads outside any turn, so that a slow source holds nothing else up. */
  async reload(reading: Reading, number: number): Promise<Snapshot<unknown>> {
    const { writes } = this;
    const loading = reading.load(writes);
    await loading.catch(() => undefined);
    return this.inTurn(async () => {
      if (number < this.newest) return this.current.snapshot;
      return this.publish(
        reading,
        await (writes === this.writes ? loading : reading.load(this.writes)),
        this.writes,
        number,
      );
    });
  }

  /** To be called in a turn. */
  async rewrite(writes: readonly Write[]): Promise<Snapshot<unknown>> {
    const { reading } = this.current;
    return this.publish(reading, await reading.load(writes), writes, this.newest);
  }

  /** To be called in a turn. */
  publish(
    reading: Reading,
    result: Loaded,
    writes: readonly Write[],
    number: number,
  ): Snapshot<unknown> {
    if (this.isClosed) throw new PresetkitError('CLOSED', 'The store is closed');
    const before = this.published;
    const paths = before
      ? changesBetween({ ...before, writes: this.writes }, { reading, result, writes })
      : [];
    [this.writes, this.newest] = [writes, number];
    // The snapshot stays, but its lines and warnings may have moved.
    if (before && paths.length === 0) return Object.assign(before, { reading, result }).snapshot;

    const snapshot: Snapshot<unknown> = Object.freeze({
      version: (before?.snapshot.version ?? 0) + 1,
      config: result.config,
      get warnings() {
        return Object.freeze([...current.result.warnings]);
      },
      explain: (path) => current.result.explain(path),
    } satisfies Snapshot<unknown>);
    const current = (this.published = { reading, result, snapshot });
    if (before) this.events.emit('change', snapshot, before.snapshot, paths.map(formatPath));
    else this.events.emit('first', snapshot);
    return snapshot;
  }
}
