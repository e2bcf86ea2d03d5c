import { asError, describeThrown, PresetkitError } from '@presetkit/errors';
import type { Source } from '@presetkit/loader';
import { Debounce } from '../state/debounce';
import type { Emitter } from '../state/events';
import type { State } from '../state/state';
import type { Snapshot } from '../state/types';
import { interestsOf } from './interests';
import { Watcher } from './watcher';

/** Reloads a store: when it is asked to, when a file changes, and when a source says so. */
export class Follower {
  private readonly watcher: Watcher | undefined;
  private readonly pushed: Debounce;
  /** For each source that pushes changes: what its `watch` gave. */
  private readonly subscriptions = new Map<Source, Promise<unknown>>();
  private isStopped = false;
  /** Whether the last reload failed, so that the sources may have more to give than was published. */
  isBehind = false;

  constructor(
    private readonly state: State,
    private readonly events: Emitter,
    debounceMs: number,
    private readonly onReloaded: () => void,
  ) {
    const reload = (): void => void this.reload().catch(() => undefined);
    this.pushed = new Debounce(debounceMs, reload);
    if (state.options.watch)
      this.watcher = new Watcher(debounceMs, reload, (error) =>
        events.emit('error', asError(error)),
      );
  }

  /** A failure is also an event, unless `isQuiet`. */
  async reload(isQuiet = false): Promise<Snapshot<unknown>> {
    void this.subscribe();
    const afterReading = this.watcher?.beforeReading();
    const [reading, number] = this.state.read();
    let hasFailed = true;
    try {
      const snapshot = await this.state.reload(reading, number);
      hasFailed = false;
      this.onReloaded();
      return snapshot;
    } catch (thrown) {
      const error = asError(thrown);
      if (!this.isStopped && !isQuiet)
        this.events.emit(error.code === 'INVALID_CONFIG' ? 'invalid' : 'error', error);
      throw error;
    } finally {
      this.isBehind = hasFailed;
      // A failed load may have stopped short of files that the next one will need.
      await afterReading?.(interestsOf(reading, hasFailed), hasFailed);
    }
  }

  /** Follows the sources that the store has now, and no others. */
  async subscribe(): Promise<void> {
    const sources = this.isStopped ? [] : this.state.sources;
    const failed =
      ({ name }: Source) =>
      (cause: unknown): void =>
        void this.events.emit(
          'error',
          new PresetkitError(
            'HOOK_FAILED',
            `Watching the source "${name}" failed: ${describeThrown(cause)}`,
            { cause },
          ),
        );
    for (const source of sources) {
      if (!source.watch || this.subscriptions.has(source)) continue;
      const changed = (): void =>
        void (!this.isStopped && this.state.sources.includes(source) && this.pushed.request());
      this.subscriptions.set(source, (async () => source.watch?.(changed))().catch(failed(source)));
    }
    const ended = [...this.subscriptions].filter(
      ([source]) => !sources.includes(source) && this.subscriptions.delete(source),
    );
    await Promise.all(
      ended.map(([source, given]) =>
        given
          .then((stop) => typeof stop === 'function' && (stop() as unknown))
          .catch(failed(source)),
      ),
    );
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.pushed.cancel();
    await Promise.all([this.subscribe(), this.watcher?.close()]);
  }
}
