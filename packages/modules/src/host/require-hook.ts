import { Module } from 'node:module';
import { isInstalled } from '@presetkit/disk';
import { isSandboxed } from './runtime';

/** Answers a `require` in one of a config's files. `original` is Node's own, for that file. */
export type Requirer = (id: string, original: (id: string) => unknown) => unknown;

let find: ((file: string) => Requirer | undefined) | undefined;
let isHooked = false;
/** For each load that is under way: whether it skips an id. */
const skips = new Set<(id: string) => boolean>();

function install(): void {
  if (isHooked || isSandboxed) return;
  isHooked = true;
  const { require: original } = Module.prototype;
  Module.prototype.require = function require(this: Module | undefined, id: string): unknown {
    const file = typeof id === 'string' && id && this?.filename;
    const requirer = file && find?.(file);
    if (requirer) return requirer(id, (one) => original.call(this, one));
    const isSkipped =
      file && skips.size > 0 && isInstalled(file) && [...skips].some((one) => one(id));
    return isSkipped ? {} : original.call(this, id);
  } as typeof original;
}

/**
 * Has `finder` asked about the file behind each `require`, also one from `createRequire`. Where it
 * knows none, the call goes on untouched. Only the first call counts.
 */
export function hookRequire(finder: NonNullable<typeof find>): void {
  find ??= finder;
  install();
}

/** Until the function that it gives is called, a library that requires such an id gets `{}`. */
export function skipInLibraries(isSkipped: (id: string) => boolean): () => void {
  skips.add(isSkipped);
  install();
  return () => void skips.delete(isSkipped);
}
