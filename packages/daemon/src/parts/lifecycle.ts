import { checkOptions, describeThrown, invalidOption, is, PresetkitError } from '@presetkit/errors';
import { MILLISECONDS, within } from './deadline';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export type LifecycleState = 'stopped' | 'starting' | 'running' | 'stopping';

export interface LifecycleOptions {
  /** Opens what the service needs. If it fails, the shutdown handlers run. */
  start?(lifecycle: Lifecycle): unknown;
  /** For each shutdown handler, in milliseconds. Default: 5,000. */
  shutdownTimeout?: number;
  /** With `false`, SIGINT and SIGTERM are left alone. Otherwise the first stops the service and ends the process. */
  signals?: boolean;
}

export interface Lifecycle {
  readonly state: LifecycleState;
  /** Rejects with `ALREADY_RUNNING` unless the state is `stopped`. */
  start(): Promise<void>;
  /** Runs every handler, the newest first, and then rejects with the first failure, if any. */
  stop(): Promise<void>;
  /** A handler that is added after `start` was called holds for that run alone. Gives a function that removes it. */
  onShutdown(handler: () => unknown): () => void;
}

/** Makes the states of a service, and its orderly end. */
export function createLifecycle(options: LifecycleOptions = {}): Lifecycle {
  checkOptions('createLifecycle', options, {
    start: is.function,
    shutdownTimeout: MILLISECONDS,
    signals: is.boolean,
  });
  const { shutdownTimeout = 5000, signals = true } = options;
  const handlers = new Set<{ run: () => unknown; isKept: boolean }>();
  let state: LifecycleState = 'stopped';
  let starting: Promise<void> = Promise.resolve();
  let stopping: Promise<void> | undefined;

  function ignoreSignals(): void {
    for (const signal of SIGNALS) process.off(signal, onSignal);
  }

  /** A second signal has its usual effect. */
  function onSignal(): void {
    ignoreSignals();
    lifecycle.stop().then(
      () => process.exit(),
      (error: PresetkitError) =>
        process.stderr.write(`${error.message}\n`, () => process.exit(error.exitCode)),
    );
  }

  async function shutDown(): Promise<PresetkitError | undefined> {
    state = 'stopping';
    let failure: PresetkitError | undefined;
    for (const handler of [...handlers].reverse()) {
      if (!handler.isKept) handlers.delete(handler);
      await within(shutdownTimeout, 'A shutdown handler', handler.run).catch((cause: unknown) => {
        failure ??=
          cause instanceof PresetkitError
            ? cause
            : new PresetkitError(
                'HOOK_FAILED',
                `A shutdown handler failed: ${describeThrown(cause)}`,
                { cause },
              );
      });
    }
    ignoreSignals();
    state = 'stopped';
    return failure;
  }

  async function begin(): Promise<void> {
    state = 'starting';
    for (const signal of signals ? SIGNALS : []) process.on(signal, onSignal);
    try {
      await options.start?.(lifecycle);
      state = 'running';
    } catch (error) {
      await shutDown();
      throw error;
    }
  }

  async function end(): Promise<void> {
    if (state !== 'running') await starting.catch(() => undefined);
    const failure = state === 'running' && (await shutDown());
    if (failure) throw failure;
  }

  const lifecycle: Lifecycle = {
    get state() {
      return state;
    },
    start: () =>
      state === 'stopped'
        ? (starting = begin())
        : Promise.reject(new PresetkitError('ALREADY_RUNNING', `The service is already ${state}`)),
    stop: () => (stopping ??= end().finally(() => (stopping = undefined))),
    onShutdown(run) {
      if (typeof run !== 'function') throw invalidOption('A shutdown handler must be a function');
      const handler = { run, isKept: state === 'stopped' };
      handlers.add(handler);
      return () => void handlers.delete(handler);
    },
  };
  return lifecycle;
}
