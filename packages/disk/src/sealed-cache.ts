import type * as Crypto from 'node:crypto';
import { CacheEntry } from './cache';

/**
 * Gives `compute()`, from disk if it was last computed from the same `input`.
 *
 * A config or a schema may have a secret in its text, and it is compiled before anything knows which. So the
 * entry has no copy of the input, and its output is encrypted with a key that only the input gives.
 */
export function cachedOnDisk(slot: string, input: string, compute: () => string): string {
  const { createCipheriv, createDecipheriv, createHash, randomBytes } =
    require('node:crypto') as typeof Crypto;
  const digest = createHash('sha512').update(input).digest();
  const key = digest.subarray(0, 32);
  const entry = new CacheEntry('sealed', slot, digest.toString('hex', 32));
  const cached = entry.read();
  if (cached) {
    const decipher = createDecipheriv('aes-256-ctr', key, cached.subarray(0, 16));
    return decipher.update(cached.subarray(16)).toString();
  }
  const output = compute();
  entry.write(() => {
    const nonce = randomBytes(16);
    return Buffer.concat([nonce, createCipheriv('aes-256-ctr', key, nonce).update(output)]);
  });
  return output;
}
