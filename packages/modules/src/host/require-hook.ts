import Module from 'node:module';
import { isSandboxed } from './runtime';

/** Answers a `require` in one of a config's files. `original` is Node's own, for that file. */
export type Requirer = (id: string, original: (id: string) => unknown) => unknown;

let isInstalled = false;

/**
 * Has `find` asked about the file behind each `require`, also one from `createRequire`. Where it
 * knows none, the call goes on untouched. Only the first call installs anything.
 */
export function hookRequire(find: (file: string) => Requirer | undefined): void {
  if (isInstalled || isSandboxed) return;
  isInstalled = true;
  const { require: original } = Module.prototype;
  Module.prototype.require = function require(this: Module | undefined, id: string): unknown {
    const requirer = typeof id === 'string' && id && this?.filename && find(this.filename);
    return requirer ? requirer(id, (one) => original.call(this, one)) : original.call(this, id);
  } as typeof original;
}
