import { checkOptions, is, PresetkitError } from '@presetkit/errors';
import { MILLISECONDS } from './check-options';
import type { Emitter } from './state/events';
import type { Snapshot } from './state/types';

/** Waits for a store's `first` event. `closing` fires when the store is closed. */
export async function firstSnapshot(
  events: Emitter,
  closing: AbortSignal,
  options: { timeout?: number; signal?: AbortSignal },
): Promise<Snapshot<unknown>> {
  checkOptions('waitForSnapshot', options, { timeout: MILLISECONDS, signal: is.object });
  const { timeout, signal } = options;
  const undo: (() => void)[] = [];
  let cause: PresetkitError | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const failOn = (given: AbortSignal | undefined, error: () => PresetkitError): void => {
        const fail = (): void => reject(error());
        if (given?.aborted) fail();
        given?.addEventListener('abort', fail);
        undo.push(() => given?.removeEventListener('abort', fail));
      };
      failOn(
        signal,
        () =>
          new PresetkitError('CANCELLED', 'The wait for a config was cancelled', {
            cause: signal?.reason,
          }),
      );
      failOn(
        closing,
        () => new PresetkitError('CLOSED', 'The store was closed before it had a config'),
      );
      const note = (error: PresetkitError): void => void (cause = error);
      undo.push(events.on('first', resolve), events.on('error', note), events.on('invalid', note));
      if (timeout === undefined) return;
      const hint = (): string =>
        cause
          ? `The last load failed: ${cause.message}`
          : 'A store loads when store.reload() is called.';
      const timer = setTimeout(
        () =>
          reject(
            new PresetkitError('TIMEOUT', `There was no config after ${timeout} ms`, {
              hint: hint(),
              cause,
            }),
          ),
        timeout,
      );
      undo.push(() => clearTimeout(timer));
    });
  } finally {
    for (const step of undo) step();
  }
}
