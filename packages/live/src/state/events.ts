import { describeThrown, didYouMean, invalidOption, PresetkitError } from '@presetkit/errors';
import type { StoreEvents } from './types';

type Events = StoreEvents<unknown>;
type Name = keyof Events;
type Listener = (...args: never[]) => unknown;

const NAMES: Name[] = [
  'first',
  'change',
  'invalid',
  'error',
  'saved',
  'sourceAdded',
  'sourceRemoved',
];

/** Unlike Node's emitter, it keeps listeners apart, and an `error` that nobody hears is not thrown. */
export class Emitter {
  private readonly listeners = new Map(
    NAMES.map((name) => [name, new Set<{ call: Listener; isOnce: boolean }>()]),
  );

  on(name: Name, call: Listener, isOnce = false): () => void {
    const listeners = this.listeners.get(name);
    if (!listeners)
      throw invalidOption(
        `A store has no event "${name}"`,
        didYouMean(String(name), NAMES) ?? `The events are: ${NAMES.join(', ')}.`,
      );
    if (typeof call !== 'function') throw invalidOption('A listener must be a function');
    const entry = { call, isOnce };
    listeners.add(entry);
    return () => void listeners.delete(entry);
  }

  /** Gives whether anybody listened. */
  emit<N extends Name>(name: N, ...args: Events[N]): boolean {
    const listeners = this.listeners.get(name) ?? new Set();
    const all = [...listeners];
    const report = (cause: unknown): void => {
      if (name !== 'error')
        this.emit(
          'error',
          new PresetkitError(
            'HOOK_FAILED',
            `A listener of "${name}" failed: ${describeThrown(cause)}`,
            { cause },
          ),
        );
    };
    for (const entry of all) {
      if (!(entry.isOnce ? listeners.delete(entry) : listeners.has(entry))) continue;
      try {
        Promise.resolve(entry.call(...(args as unknown as never[]))).catch(report);
      } catch (cause) {
        report(cause);
      }
    }
    return all.length > 0;
  }
}
