import type * as Crypto from 'node:crypto';
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type * as Os from 'node:os';
import { join } from 'node:path';
import { orNothing } from './or-nothing';

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as { code?: string }).code === 'EPERM';
  }
}

/** Where there is a /proc: when a process started, which tells it from a later one with its id. One that has ended has none. */
function birthOf(pid: number): string {
  const fields = orNothing(() => readFileSync(`/proc/${pid}/stat`, 'latin1'))
    ?.replace(/^.*\) /s, '')
    .split(' ');
  return fields?.[0] === 'Z' ? '' : (fields?.[19] ?? '');
}

const os = (): typeof Os => require('node:os') as typeof Os;
const randomId = (): string => (require('node:crypto') as typeof Crypto).randomUUID();
const host = (): string => encodeURIComponent(os().hostname());

/**
 * A lock between processes. It is a folder with one file, named for its holder, and is taken by a
 * rename, which fails while a file is there. Removing a dead holder's file by name can never remove
 * a live one's.
 */
export class ProcessLock {
  private readonly name = [process.pid, birthOf(process.pid), host(), randomId()].join('@');

  /** After `staleMs`, any holder counts as gone. Without it, the lock is taken to be on this machine's own disk. */
  constructor(
    readonly folder: string,
    private readonly staleMs = Infinity,
  ) {}

  /** The id of the process that has it. */
  get holder(): number | undefined {
    const name = this.names().find((one) => !this.isGone(one));
    return name === undefined ? undefined : parseInt(name, 10);
  }

  get isHeld(): boolean {
    return this.names().includes(this.name);
  }

  tryToTake(): boolean {
    const { folder, name } = this;
    const own = `${folder}.${process.pid}.${randomId().slice(0, 8)}.tmp`;
    mkdirSync(own);
    try {
      writeFileSync(join(own, name), '');
      for (const other of this.names())
        if (this.isGone(other)) rmSync(join(folder, other), { force: true });
      orNothing(() => rmdirSync(folder));
      return orNothing(() => (renameSync(own, folder), true)) ?? false;
    } finally {
      rmSync(own, { recursive: true, force: true });
    }
  }

  release(): void {
    orNothing(() => (rmSync(join(this.folder, this.name)), rmdirSync(this.folder)));
  }

  /** Another kind of file is never removed, should this be someone's own folder. */
  private names(): string[] {
    return (orNothing(() => readdirSync(this.folder)) ?? []).filter((name) =>
      /^\d+@\d*@.*@/.test(name),
    );
  }

  private isGone(name: string): boolean {
    const [pid, birth, machine] = name.split('@');
    const age =
      Date.now() - (orNothing(() => statSync(join(this.folder, name)).mtimeMs) ?? Date.now());
    if (age > this.staleMs) return true;
    if (machine !== host() && this.staleMs < Infinity) return false;
    if (!isRunning(Number(pid))) return true;
    return birth ? birthOf(Number(pid)) !== birth : age > os().uptime() * 1000;
  }
}
