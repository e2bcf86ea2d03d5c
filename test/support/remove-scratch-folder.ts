import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

export default function removeScratchFolder() {
  const skipped = join(process.env.PRESETKIT_SCRATCH, 'skipped');
  if (existsSync(skipped)) {
    console.error(
      `\nThese tests were skipped, because no Chrome or Chromium was found:\n${readFileSync(skipped, 'utf8')}` +
        'To run them, install one (on Debian: apt-get install chromium), or set CHROME_BIN to its path.',
    );
  }
  rmSync(process.env.PRESETKIT_SCRATCH, { recursive: true, force: true });
}
