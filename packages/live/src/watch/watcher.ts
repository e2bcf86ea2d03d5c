import { basename, isAbsolute, join } from 'node:path';
import type * as Chokidar from 'chokidar';
import { Debounce } from '../state/debounce';
import { foldersBehind } from './interests';
import { ANY_NAME, anyChanged, signatureAsRead, signatureOf, statsOf } from './signatures';

function identityOf(folder: string): string {
  const stats = statsOf(folder);
  return `${stats?.ino} ${stats?.birthtimeNs}`;
}

/** Events only say when to look. Whether anything changed is decided by the files' signatures. */
export class Watcher {
  private signatures = new Map<string, string>();
  private isTouched = false;
  private isClosed = false;
  private names = new Map<string, Set<string>>();
  private readonly watched = new Map<string, { identity: string; handle: Chokidar.FSWatcher }>();
  private arming: Promise<void> = Promise.resolve();
  private readonly look: Debounce;

  constructor(
    debounceMs: number,
    private readonly onChange: () => void,
    private readonly onError: (error: unknown) => void,
  ) {
    this.look = new Debounce(debounceMs, () =>
      this.hasChanged() ? this.onChange() : void this.arm(),
    );
  }

  /** To be called before the files are read. It gives the function to call with their paths afterwards. */
  beforeReading(): (paths: string[], keepsOthers: boolean) => Promise<void> {
    const start = Date.now();
    const before = new Map(Array.from(this.signatures.keys(), (path) => [path, signatureOf(path)]));
    this.signatures = before;
    this.isTouched = false;
    return (paths, keepsOthers) => {
      // A later reading has begun, and the paths that count are its own.
      const isLatest = this.signatures === before;
      if (!isLatest) return this.arming;

      const signature = (path: string): string => before.get(path) ?? signatureAsRead(path, start);
      this.signatures = new Map([
        ...(keepsOthers ? before : []),
        ...paths.map((path) => [path, signature(path)] as const),
      ]);
      return this.arm();
    };
  }

  async close(): Promise<void> {
    this.isClosed = true;
    this.look.cancel();
    await this.arming;
    await Promise.all(Array.from(this.watched.values(), ({ handle }) => handle.close()));
  }

  private hasChanged(): boolean {
    return this.isTouched || anyChanged(this.signatures);
  }

  private arm(): Promise<void> {
    return (this.arming = this.arming.then(() => this.watchFolders()).catch(this.onError));
  }

  private async watchFolders(): Promise<void> {
    if (this.isClosed) return;
    this.names = foldersBehind(this.signatures.keys());
    // A folder that is removed and made again needs a new watcher.
    const stale = [...this.watched].filter(
      ([folder, { identity }]) => !this.names.has(folder) || identity !== identityOf(folder),
    );
    // First, since chokidar would share the old one's dead handles with the new.
    await Promise.all(
      stale.map(([folder, { handle }]) => (this.watched.delete(folder), handle.close())),
    );
    const added = [...this.names.keys()].filter((folder) => !this.watched.has(folder));
    await Promise.all(added.map((folder) => this.watchFolder(folder)));
    // What happened while nobody watched.
    if (!this.isClosed && (added.length > 0 || this.hasChanged())) this.look.request();
  }

  /** One watcher for each: given folders inside each other, chokidar is ready before it watches them. */
  private watchFolder(folder: string): Promise<void> {
    const identity = identityOf(folder);
    const handle = (require('chokidar') as typeof Chokidar).watch(folder, {
      depth: 0,
      ignoreInitial: true,
      followSymlinks: false,
      ignorePermissionErrors: true,
      ignored: (path) =>
        join(path) !== folder &&
        !(process.env.CHOKIDAR_USEPOLLING && this.signatures.has(join(path))),
    });
    this.watched.set(folder, { identity, handle });
    handle.on('error', this.onError).on('raw', (event, name) => this.notice(folder, event, name));
    return new Promise((ready) => handle.once('ready', ready));
  }

  /** Some systems give no name, and polling gives a whole path. */
  private notice(folder: string, event: string, name: string | null): void {
    if (this.isClosed) return;
    // A folder hears of its own removal under its own name, and its inode may be used again.
    const own =
      event === 'rename' && name === basename(folder) ? this.watched.get(folder) : undefined;
    const names = this.names.get(folder);
    if (own) own.identity = '';
    else if (name && !isAbsolute(name) && !names?.has(name.toLowerCase()) && !names?.has(ANY_NAME))
      return;
    // Two writes within one tick of the clock may leave the same signature.
    if (event === 'change' && this.signatures.has(join(folder, name ?? ''))) this.isTouched = true;
    this.look.request();
  }
}
