import type { Stream } from './render/terminal';

/** What a config prints while it runs goes to stderr, so that stdout has the answer alone. */
export async function withStdoutAside<T>(stderr: Stream, work: () => Promise<T>): Promise<T> {
  const { write } = process.stdout;
  process.stdout.write = (...args: unknown[]) =>
    Reflect.apply(stderr.write, stderr, args) !== false;
  try {
    return await work();
  } finally {
    process.stdout.write = write;
  }
}

/** A config may read `process.cwd()`, and must find there the folder that the command is about. */
export async function inFolder<T>(folder: string, work: () => Promise<T>): Promise<T> {
  let before: string | undefined;
  try {
    const current = process.cwd();
    process.chdir(folder);
    before = current;
  } catch {
    // The operation reports a folder that is missing, and a worker thread has none of its own.
  }
  try {
    return await work();
  } finally {
    if (before !== undefined) process.chdir(before);
  }
}
