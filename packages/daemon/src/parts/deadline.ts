import { PresetkitError, type OptionCheck } from '@presetkit/errors';

/** A timer that is given more fires at once. */
const LONGEST_MS = 2 ** 31 - 1;

export const MILLISECONDS: OptionCheck = [
  `milliseconds, from 1 to ${LONGEST_MS}`,
  (value) => typeof value === 'number' && value >= 1 && value <= LONGEST_MS,
];

/** Gives up waiting for `work`, which is not stopped by that. */
export async function within<T>(
  ms: number,
  what: string,
  work: () => T | PromiseLike<T>,
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new PresetkitError('TIMEOUT', `${what} did not end within ${ms} ms`)),
      ms,
    );
  });
  try {
    return await Promise.race([work(), late]);
  } finally {
    clearTimeout(timer);
  }
}
