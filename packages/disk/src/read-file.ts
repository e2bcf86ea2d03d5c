import { readFileSync, statSync } from 'node:fs';
import { describeThrown, limitExceeded, PresetkitError } from '@presetkit/errors';

/** Reads a regular file of bounded size. A pipe or a device is refused, since it may never end. */
export function readFile(file: string, maxBytes: number): Uint8Array {
  try {
    // By its path: under Yarn PnP, readFileSync cannot take the descriptor of a file in a zip.
    const stats = statSync(file);
    if (!stats.isFile()) {
      const kind = stats.isDirectory() ? 'a folder' : 'a pipe or a device';
      throw new PresetkitError('LOAD_FAILED', `This is not a regular file, but ${kind}`, { file });
    }
    if (stats.size > maxBytes) {
      throw limitExceeded('fileBytes', `The file has ${stats.size} bytes, more than ${maxBytes}`, {
        file,
      });
    }
    return readFileSync(file);
  } catch (cause) {
    if (cause instanceof PresetkitError) throw cause;
    const denied = ['EACCES', 'EPERM'].includes(String((cause as { code?: unknown }).code));
    const category = denied ? 'permission' : undefined;
    throw new PresetkitError('LOAD_FAILED', `Cannot read the file: ${describeThrown(cause)}`, {
      file,
      cause,
      category,
    });
  }
}
