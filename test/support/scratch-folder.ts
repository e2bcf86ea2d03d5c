import { mkdtempSync, realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the tests one folder for their projects, and keeps them out of the user's own files. */
export default function makeScratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'presetkit-test-')));
  process.env.PRESETKIT_SCRATCH = folder;
  process.env.XDG_CACHE_HOME = join(folder, 'cache');
  process.env.XDG_RUNTIME_DIR = join(folder, 'run');
  process.env.XDG_CONFIG_HOME = process.env.XDG_CONFIG_DIRS = join(folder, 'config');
  // pnpm and npm may set it, and a test must find only what its project installs.
  delete process.env.NODE_PATH;
}
