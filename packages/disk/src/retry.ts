const WAITS_MS = [5, 10, 20, 50, 100, 200, 400, 800];

/**
 * Windows refuses to replace or remove a file while another process has it open, as a virus
 * scanner or an indexer does for a moment. Elsewhere these errors last, so there is one try.
 */
export function retryWhileBusy<T>(work: () => T, mayPass: () => boolean = () => true): T {
  for (const ms of process.platform === 'win32' ? WAITS_MS : []) {
    try {
      return work();
    } catch (error) {
      if (!/^(EPERM|EBUSY|EACCES)$/.test(String((error as { code?: unknown }).code)) || !mayPass())
        throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    }
  }
  return work();
}
