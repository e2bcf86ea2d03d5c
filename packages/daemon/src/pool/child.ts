import type * as ChildProcess from 'node:child_process';
import { join } from 'node:path';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import type { Confinement } from '@presetkit/operations';
import { within } from '../parts/deadline';
import type { Job, Reply } from '../parts/protocol';

export interface ChildOptions {
  confinement: Confinement;
  /** For one job, in milliseconds. */
  timeout: number;
  /** Whether what configs print goes to this process's stderr. */
  isLoud?: boolean;
}

/** A process for one folder and one set of variables, since a config may read both. It runs one job at a time. */
export class Child {
  private readonly process: ChildProcess.ChildProcess;
  private pending: { resolve(reply: Reply): void; reject(error: PresetkitError): void } | undefined;
  isGone = false;
  readonly ended: Promise<void>;

  constructor(
    readonly key: string,
    { cwd, processEnv }: Job,
    private readonly options: ChildOptions,
  ) {
    const output = options.isLoud ? 2 : 'ignore';
    this.process = (require('node:child_process') as typeof ChildProcess).fork(
      join(__dirname, 'daemon.worker.js'),
      {
        cwd,
        env: processEnv,
        execArgv: [],
        // A group of its own, so that what a config starts can be ended with it.
        detached: process.platform !== 'win32',
        stdio: ['ignore', output, output, 'ipc'],
      },
    );
    this.process.on('message', (reply: Reply) => this.pending?.resolve(reply));
    this.ended = new Promise((ended) => {
      const end = (how: string): void => {
        this.kill();
        this.pending?.reject(
          new PresetkitError('LOAD_FAILED', `The process that loads the config in ${cwd} ${how}`, {
            hint: 'A config or a preset may have ended it. Run the command by itself to see what it prints.',
          }),
        );
        ended();
      };
      this.process.on('error', (error) => end(`failed: ${describeThrown(error)}`));
      this.process.on('exit', (code, signal) =>
        end(signal ? `was ended by ${signal}` : `exited with ${code}`),
      );
    });
  }

  get isBusy(): boolean {
    return this.pending !== undefined;
  }

  async run(job: Job): Promise<Reply> {
    const { confinement, timeout } = this.options;
    const reply = new Promise<Reply>((resolve, reject) => (this.pending = { resolve, reject }));
    // If it cannot be sent, the process has ended, which is told by its exit.
    if (this.process.connected) this.process.send({ ...job, confinement }, () => undefined);
    try {
      return await within(timeout, `Loading the config in ${job.cwd}`, () => reply);
    } catch (error) {
      this.kill();
      throw error;
    } finally {
      this.pending = undefined;
    }
  }

  /** No gentler signal ends a loop that never yields. */
  kill(): void {
    const { pid } = this.process;
    if (this.isGone) return;
    this.isGone = true;
    try {
      if (pid) process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    } catch {
      // Nothing of it is left.
    }
  }
}
