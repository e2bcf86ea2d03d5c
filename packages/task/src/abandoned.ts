const waits = new Set<(error: Error) => void>();

/** The newest first, since the others may be waiting for that one. This comes again while any are left. */
function giveUp(): void {
  const newest = [...waits].at(-1);
  setImmediate(() =>
    newest?.(new Error('its promise never settles, and nothing is left to wait for')),
  );
}

/** Rejects if the process would otherwise end in silence while `promise` is pending. */
export function unlessAbandoned(promise: PromiseLike<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const ending =
      (settle: (outcome: unknown) => void) =>
      (outcome: unknown): void => {
        if (waits.delete(fail) && waits.size === 0) process.off('beforeExit', giveUp);
        settle(outcome);
      };
    const fail = ending(reject);
    if (waits.add(fail).size === 1) process.on('beforeExit', giveUp);
    Promise.resolve(promise).then(ending(resolve), fail);
  });
}
