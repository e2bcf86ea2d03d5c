import type * as Crypto from 'node:crypto';
import {
  existsSync,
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
import { retryWhileBusy } from './retry';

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

/** The process that has a lock, as far as the lock can tell. */
export interface Holder {
  pid: number;
  /** Otherwise the one that took the lock may have ended, and another process have its id. */
  isCertain: boolean;
  /** How long it has had the lock. */
  ageMs: number;
  /** Takes the lock away from it, and from no later holder. */
  evict(): void;
}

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

  get holder(): Holder | undefined {
    const name = this.names().find((one) => !this.isGone(one));
    if (name === undefined) return undefined;
    const [pid, birth, machine] = name.split('@');
    const ageMs = this.ageOf(name);
    // A birth counts from the boot, so an earlier boot or another machine may have had the same.
    const isCertain = birth !== '' && machine === host() && ageMs <= os().uptime() * 1000;
    return { pid: Number(pid), isCertain, ageMs, evict: () => this.remove(name) };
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
      for (const other of this.names()) if (this.isGone(other)) this.remove(other);
      orNothing(() => rmdirSync(folder));
      // Windows gives the same error for a lock that is held, which is no reason to wait here.
      const take = (): void =>
        retryWhileBusy(
          () => renameSync(own, folder),
          () => !existsSync(folder),
        );
      return orNothing(() => (take(), true)) ?? false;
    } finally {
      retryWhileBusy(() => rmSync(own, { recursive: true, force: true }));
    }
  }

  release(): void {
    if (this.isHeld) orNothing(() => (this.remove(this.name), rmdirSync(this.folder)));
  }

  private remove(name: string): void {
    retryWhileBusy(() => rmSync(join(this.folder, name), { force: true }));
  }

  private ageOf(name: string): number {
    return Date.now() - (orNothing(() => statSync(join(this.folder, name)).mtimeMs) ?? Date.now());
  }

  /** Another kind of file is never removed, should this be someone's own folder. */
  private names(): string[] {
    return (orNothing(() => readdirSync(this.folder)) ?? []).filter((name) =>
      /^\d+@\d*@.*@/.test(name),
    );
  }

  private isGone(name: string): boolean {
    const [pid, birth, machine] = name.split('@');
    const age = this.ageOf(name);
    if (age > this.staleMs) return true;
    if (machine !== host() && this.staleMs < Infinity) return false;
    if (!isRunning(Number(pid))) return true;
    return birth ? birthOf(Number(pid)) !== birth : age > os().uptime() * 1000;
  }
}
