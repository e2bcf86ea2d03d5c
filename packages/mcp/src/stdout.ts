import { Writable } from 'node:stream';

/** Turns what this process prints to stderr, and gives the only stream that still reaches stdout. */
export function reserveStdout(): { stream: Writable; release(): void } {
  const { stdout, stderr } = process;
  const { write } = stdout;
  stdout.write = stderr.write.bind(stderr);
  return {
    stream: new Writable({
      // Written at once, so that nothing waits here when the server ends. stdout has its own queue.
      write: (chunk, _, done) => (Reflect.apply(write, stdout, [chunk]), done()),
    }),
    release: () => void (stdout.write = write),
  };
}
