import { unlessAbandoned } from './abandoned';

/** Work that is written once, and run with or without waiting. It yields what it must wait for. */
export type Task<T> = Generator<PromiseLike<unknown>, T, unknown>;

/** A task that has nothing to wait for. */
// eslint-disable-next-line require-yield
export function* done<T>(value: T): Task<T> {
  return value;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

/** Runs a task that was told not to wait. Such a task reports a promise itself, by name. */
export function runSync<T>(task: Task<T>): T {
  const step = task.next();
  if (!step.done) throw new Error('A sync task tried to wait');
  return step.value;
}

export async function runAsync<T>(task: Task<T>): Promise<T> {
  let step = task.next();
  while (!step.done) {
    step = await unlessAbandoned(step.value).then(
      (value) => task.next(value),
      (error: unknown) => task.throw(error),
    );
  }
  return step.value;
}
