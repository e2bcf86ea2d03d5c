// How the root package loads the engine. Compiling it takes longer than most runs, so V8's bytecode
// is kept on disk. Under Jest, in a bundle and wherever else the module system is not Node's own,
// it is an ordinary require.
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import type * as Vm from 'node:vm';
import { CacheEntry } from '@presetkit/disk';

/** Of the text of engine.js. Set by the build. */
declare const ENGINE_DIGEST: string;

interface Engine {
  core: { hasFinishedARun(): boolean };
}

/** The file, which is ASCII, inside a function. Decoding and then joining strings would take three times as long. */
function asFunction(file: string, size: number): string {
  const [head, tail] = ['(function(module,require,__dirname){', '\n})'];
  const bytes = Buffer.allocUnsafeSlow(head.length + size + tail.length);
  const descriptor = openSync(file, 'r');
  let end = bytes.write(head, 'latin1');
  for (let count = 1; count > 0; end += count)
    count = readSync(descriptor, bytes, end, head.length + size - end, null);
  closeSync(descriptor);
  return bytes.toString('latin1', 0, end + bytes.write(tail, end, 'latin1'));
}

function loadWithCache(): Engine | undefined {
  const { versions, arch, execArgv, env } = process;
  const isNative =
    '_compile' in module &&
    module.filename.endsWith(`${sep}packages${sep}boot.js`) &&
    !versions.bun &&
    !versions.deno;
  if (!isNative) return undefined;
  const filename = `${__dirname}${sep}engine.js`;

  // V8 refuses bytecode that was made under other flags.
  const flags = [...execArgv.filter((flag) => /^--[\w-]+(=\d+)?$/.test(flag)), env.NODE_OPTIONS];
  const slot = [versions.node, versions.v8, arch, filename, ...flags].join();
  // The time is for a file that someone has patched.
  const { size, ctimeMs } = statSync(filename);
  const input = [slot, ENGINE_DIGEST, size, ctimeMs].join();
  // Bytecode has only the functions that were called, so that of a process without a run is the second choice.
  const full = new CacheEntry('code', slot, input);
  if (!full.isUsable) return undefined;
  const partial = (): CacheEntry => new CacheEntry('code', `${slot} without a run`, input);
  const fullData = full.read();
  const cachedData = fullData ?? partial().read();

  const { Script } = require('node:vm') as typeof Vm;
  const script = new Script(asFunction(filename, size), { filename, cachedData });
  const made = { exports: {} as Engine };
  (script.runInThisContext() as (...args: unknown[]) => void)(made, require, __dirname);
  const isTaken = cachedData !== undefined && !script.cachedDataRejected;
  if (!isTaken || !fullData)
    process.once('exit', () => {
      if (made.exports.core.hasFinishedARun()) full.write(() => script.createCachedData());
      else if (!isTaken) partial().write(() => script.createCachedData());
    });
  return made.exports;
}

module.exports = loadWithCache() ?? require('./engine.js');
