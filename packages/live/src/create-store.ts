import { resolve } from 'node:path';
import type { AnyConfig } from '@presetkit/core';
import { settingsOf } from '@presetkit/core/internal';
import {
  asError,
  checkOptions,
  formatPath,
  invalidOption,
  is,
  PresetkitError,
  type KeyPath,
} from '@presetkit/errors';
import type { Source } from '@presetkit/loader';
import { isList, valueAt } from '@presetkit/merge-deep';
import { checkStoreOptions } from './check-options';
import { Debounce } from './state/debounce';
import { Emitter } from './state/events';
import { firstSnapshot } from './first-snapshot';
import { readPath, readWrite, withWrite, type Write } from './state/runtime-layer';
import { baseFor, ownLayer } from './save/conflicts';
import { byRank } from './state/destination';
import { save } from './save/save';
import { State } from './state/state';
import { Turns } from './state/turns';
import type { Saved, Snapshot, Store, StoreEvents, StoreOptions, Validation } from './state/types';
import { changedPaths, startsWith } from './state/values';
import { Follower } from './watch/follower';

type AnySnapshot = Snapshot<unknown>;
type Listener = (...args: never[]) => unknown;

/** Makes a store of one tool's config. It loads nothing until `reload()`. */
export function createStore<Config = AnyConfig>(given: StoreOptions<Config>): Store<Config> {
  checkStoreOptions(given);
  const options = { ...given, cwd: resolve(given.cwd ?? '') };
  const { shape, renames } = settingsOf(options);
  const { debounceMs = 50, autoSave } = options;
  const events = new Emitter();
  const state = new State(options, [...(options.sources ?? [])], events);
  const follower = new Follower(state, events, debounceMs, saveSoon);
  const sourceTurns = new Turns();
  const closing = new AbortController();
  let closed: Promise<void> | undefined;

  async function call<T>(work: () => Promise<T>): Promise<T> {
    if (closed) throw new PresetkitError('CLOSED', 'The store is closed');
    return work();
  }

  function saveNow(force = false): Promise<Saved> {
    autoSaver.cancel();
    return state.inTurn(async () => {
      const saved = await save(state, force);
      if (saved.target !== undefined) events.emit('saved', saved);
      return saved;
    });
  }

  const autoSaver = new Debounce(debounceMs, () => {
    saveNow().catch(
      (thrown: unknown) =>
        events.emit('error', asError(thrown)) || process.emitWarning(asError(thrown)),
    );
  });

  /** Also after a reload, which may have brought the repair that a failed save was waiting for. */
  function saveSoon(): void {
    if (autoSave && !closed && state.writes.some(({ isSaved }) => !isSaved)) autoSaver.request();
  }

  async function rewrite(change: (writes: readonly Write[]) => Write[]): Promise<AnySnapshot> {
    const snapshot = await state.inTurn(() => state.rewrite(change(state.writes)));
    saveSoon();
    // What was set may be the very reason why the last reload was refused.
    return follower.isBehind && !closed ? follower.reload(true).catch(() => snapshot) : snapshot;
  }

  const set = (path: KeyPath, value: unknown): Promise<AnySnapshot> =>
    call(() => {
      const write = readWrite(path, value, renames);
      return rewrite((writes) =>
        withWrite(writes, write, (at) => baseFor(ownLayer(state.current), at)),
      );
    });

  const unset = (path: KeyPath): Promise<AnySnapshot> =>
    call(() => {
      const write = readWrite(path, undefined, renames, 'unset');
      return rewrite((writes) => {
        if (isList(get(write.path.slice(0, -1))))
          throw invalidOption(
            `unset removes a key, and ${formatPath(write.path)} is an item of a list`,
            'Set the whole list.',
          );
        return withWrite(writes, write, (at) => baseFor(ownLayer(state.current), at), true);
      });
    });

  /** The change holds only if the config is valid with it. */
  async function changeSources(source: Source, isAdded: boolean): Promise<void> {
    const apply = (has: boolean): void =>
      void (state.sources = [
        ...state.sources.filter((one) => one !== source),
        ...(has ? [source] : []),
      ]);
    apply(isAdded);
    try {
      if (state.isLoaded) await follower.reload();
    } catch (error) {
      apply(!isAdded);
      await follower.subscribe();
      throw error;
    }
    events.emit(isAdded ? 'sourceAdded' : 'sourceRemoved', source);
  }

  function get(path: KeyPath, fallback?: unknown): unknown {
    const value = valueAt(state.current.snapshot.config, readPath(path));
    return value === undefined ? fallback : value;
  }

  const store = {
    reload() {
      const done = call(() => follower.reload());
      // Its failure is also an event, so nobody need wait for it.
      done.catch(() => undefined);
      return done;
    },
    snapshot: () => state.current.snapshot,
    waitForSnapshot: async (wait = {}) =>
      state.isLoaded ? state.current.snapshot : firstSnapshot(events, closing.signal, wait),
    async validate(): Promise<Validation> {
      try {
        await state.read()[0].load(state.writes);
        return { valid: true, issues: [] };
      } catch (thrown) {
        const error = asError(thrown);
        const { path = [], summary: message, file, line, column } = error;
        return {
          valid: false,
          error,
          issues: error.issues ?? [{ path, message, file, line, column }],
        };
      }
    },
    jsonSchema: () => shape.root && (JSON.parse(JSON.stringify(shape.root)) as AnyConfig),

    get,
    has: (path: KeyPath) => get(path) !== undefined,
    getAll: () => state.current.snapshot.config,
    set,
    unset,
    delete: (path: KeyPath) => set(path, undefined),
    clear: () => call(() => rewrite(() => [])),
    save: (how: { force?: boolean } = {}) =>
      call(() => (checkOptions('save', how, { force: is.boolean }), saveNow(how.force))),

    addSource: (source: Source) =>
      call(() =>
        sourceTurns.take(async () => {
          checkStoreOptions({ ...options, sources: [...state.sources, source] });
          await changeSources(source, true);
        }),
      ),
    removeSource: (name: string) =>
      call(() =>
        sourceTurns.take(async () => {
          const source = state.sources.find((one) => one.name === name);
          if (source) await changeSources(source, false);
          return source !== undefined;
        }),
      ),
    getSources: () => state.sources.toSorted(byRank),

    on: (name: keyof StoreEvents, listener: Listener) => events.on(name, listener),
    once: (name: keyof StoreEvents, listener: Listener) => events.on(name, listener, true),
    watch(watched: KeyPath, listener: (value: unknown, old: unknown) => unknown) {
      const path = readPath(watched);
      if (typeof listener !== 'function') throw invalidOption('A listener must be a function');
      return events.on(
        'change',
        ({ config }: AnySnapshot, { config: before }: AnySnapshot, paths: string[]) => {
          const [value, old] = [valueAt(config, path), valueAt(before, path)];
          const isNear = paths
            .map(readPath)
            .some((other) => startsWith(other, path) || startsWith(path, other));
          return isNear && changedPaths(old, value, false).length > 0
            ? listener(value, old)
            : undefined;
        },
      );
    },

    close: () =>
      (closed ??= (async () => {
        autoSaver.cancel();
        closing.abort();
        await follower.stop();
        try {
          await (autoSave ? saveNow() : state.inTurn(async () => undefined));
        } finally {
          state.isClosed = true;
        }
      })()),
  };
  return store as unknown as Store<Config>;
}
