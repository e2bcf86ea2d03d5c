import { FileLoader } from '../load/files';
import type { Settings } from '../options/settings';
import { Resolver } from '../resolve/resolver';

/** What runs may share, as long as the disk is taken to stand still. */
export class Caches {
  readonly resolver: Resolver;
  readonly files: FileLoader;

  /** `drafts` are texts to read in place of data files, by real path. */
  constructor(settings: Settings, drafts?: ReadonlyMap<string, string>) {
    this.resolver = new Resolver(settings);
    this.files = new FileLoader(settings, this.resolver.finder, drafts);
  }
}
