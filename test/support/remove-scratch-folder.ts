import { rmSync } from 'node:fs';

export default function removeScratchFolder() {
  rmSync(process.env.PRESETKIT_SCRATCH, { recursive: true, force: true });
}
