import { join } from 'node:path';
import { foldersUp, isInstalled } from '@presetkit/disk';
import { anyChanged, signatureOf } from '@presetkit/live';
import { libraryFiles } from '@presetkit/modules';

/** What npm, pnpm and Yarn write at each install. */
const INSTALL_RECORDS = [
  '.package-lock.json',
  '.modules.yaml',
  '.yarn-state.yml',
  '.yarn-integrity',
  '../.pnp.cjs',
];

/** Node cannot load a library anew, so a process that has seen an older one is of no more use. */
export class Libraries {
  private readonly signatures = new Map<string, string>();

  constructor(cwd: string) {
    for (const folder of foldersUp(cwd))
      for (const name of INSTALL_RECORDS) this.follow(join(folder, 'node_modules', name));
  }

  get haveChanged(): boolean {
    return anyChanged(this.signatures);
  }

  /** For a package that is edited or replaced by hand, it also follows each file that was loaded of it. */
  noteLoaded(): void {
    const required = Object.keys(require.cache).filter(isInstalled);
    for (const file of [...required, ...libraryFiles()])
      if (!this.signatures.has(file)) this.follow(file);
  }

  private follow(file: string): void {
    this.signatures.set(file, signatureOf(file));
  }
}
