import { join, sep } from 'node:path';
import { foldersUp } from '@presetkit/disk';
import { anyChanged, signatureOf } from '@presetkit/live';

/** What npm, pnpm and Yarn write at each install. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-state.yml',
  '.yarn-integrity',
  '../.pnp.cjs',
];
const MODULES = `${sep}node_modules${sep}`;

/** Node cannot load a library anew, so a process that has seen an older one is of no more use. */
export class Libraries {
  private readonly signatures = new Map<string, string>();
  private readonly packages = new Set<string>();
  private modules = 0;

  constructor(cwd: string) {
    for (const folder of foldersUp(cwd))
      for (const name of INSTALL_RECORDS) this.follow(join(folder, 'node_modules', name));
  }

  get haveChanged(): boolean {
    return anyChanged(this.signatures);
  }

  /** For a package that is replaced by hand, it also follows the first file that was required of each. */
  noteLoaded(): void {
    const files = Object.keys(require.cache);
    for (const file of files.length === this.modules ? [] : files) {
      const at = file.lastIndexOf(MODULES) + MODULES.length;
      const folder = file.slice(0, at) + /^(@[^/\\]*.)?[^/\\]*/.exec(file.slice(at))?.[0];
      if (!file.includes(MODULES) || this.packages.has(folder)) continue;
      this.packages.add(folder);
      this.follow(file);
    }
    this.modules = files.length;
  }

  private follow(file: string): void {
    this.signatures.set(file, signatureOf(file));
  }
}
