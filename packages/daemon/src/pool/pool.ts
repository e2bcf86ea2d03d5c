import { asError, PresetkitError } from '@presetkit/errors';
import type { Job, Reply } from '../parts/protocol';
import { Child, type ChildOptions } from './child';

const MOST_WAITING = 1000;

interface Waiting {
  key: string;
  job: Job;
  signal: AbortSignal | undefined;
  resolve(reply: Reply): void;
  reject(error: PresetkitError): void;
}

const closed = (): PresetkitError =>
  new PresetkitError('CONNECTION_REFUSED', 'The server is stopping');

/** Runs jobs in at most `size` child processes, in the order in which they came. */
export class Pool {
  /** The one that was used longest ago is first. */
  private children: Child[] = [];
  private waiting: Waiting[] = [];
  private isClosed = false;

  constructor(private readonly options: ChildOptions & { size: number }) {}

  get load(): { workers: number; waiting: number } {
    return {
      workers: this.children.filter(({ isGone }) => !isGone).length,
      waiting: this.waiting.length,
    };
  }

  get hasRoom(): boolean {
    return this.waiting.length < MOST_WAITING;
  }

  run(job: Job, signal?: AbortSignal): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw closed();
      if (!this.hasRoom)
        throw new PresetkitError('BUSY', `${MOST_WAITING} requests are already waiting`);
      const key = JSON.stringify([
        job.cwd,
        Object.entries(job.processEnv).sort(([a], [b]) => (a < b ? -1 : 1)),
      ]);
      this.waiting.push({ key, job, signal, resolve, reject });
      this.dispatch();
    });
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const { reject } of this.waiting.splice(0)) reject(closed());
    await Promise.all(this.children.map((child) => (child.kill(), child.ended)));
  }

  private dispatch(): void {
    this.waiting = this.waiting.filter((one) => {
      try {
        if (one.signal?.aborted) throw new PresetkitError('CANCELLED', 'The request was cancelled');
        const child = this.childFor(one);
        void child
          ?.run(one.job)
          .then(
            (reply) => (reply.isStale ? this.retry(one, child) : one.resolve(reply)),
            (error: PresetkitError) => one.reject(this.isClosed ? closed() : error),
          )
          .finally(() => this.dispatch());
        return !child;
      } catch (error) {
        const isTooLarge = (error as { code?: unknown }).code === 'E2BIG';
        one.reject(
          isTooLarge
            ? new PresetkitError('BAD_REQUEST', 'The variables are too large for a process')
            : asError(error),
        );
        return false;
      }
    });
  }

  private retry(one: Waiting, stale: Child): void {
    stale.kill();
    if (this.isClosed) one.reject(closed());
    else this.waiting.unshift(one);
  }

  private childFor({ key, job }: Waiting): Child | undefined {
    const alive = this.children.filter(({ isGone }) => !isGone);
    const idle = alive.filter(({ isBusy }) => !isBusy);
    let child = idle.findLast((one) => one.key === key);
    if (!child && alive.length >= this.options.size) {
      // To wait for a warm one is better than to end another's.
      if (!idle[0] || alive.some((one) => one.key === key)) return undefined;
      idle[0].kill();
    }
    child ??= new Child(key, job, this.options);
    this.children = [...alive.filter((one) => one !== child && !one.isGone), child];
    return child;
  }
}
