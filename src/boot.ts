// How the root package loads the engine. Compiling it takes longer than most runs, so V8's bytecode
// is kept on disk. Under Jest, in a bundle and wherever else the module system is not Node's own,
// it is an ordinary require.
import { isAscii } from 'node:buffer';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type * as Vm from 'node:vm';
import { CacheEntry, cacheFolder } from '@presetkit/disk';

/** Of the text of all built files. Set by the build. */
declare const BUILD_DIGEST: string;

interface Engine {
  hasFinishedARun(): boolean;
}

/** The engine, its parts, and the libraries that they require. */
const CACHED = /^\.\/(engine\.|libraries\/)/;

/** What is to be done at the exit, when V8 has compiled all that this process uses. */
const saves: ((hasRun: boolean) => void)[] = [];
const required = new Map<string, unknown>();

/** The file's text inside a function. Decoding and then joining strings would take three times as long. */
function asFunction(file: string, size: number): string {
  const [head, tail] = ['(function(module,require,__dirname){', '\n})'];
  const bytes = Buffer.allocUnsafeSlow(head.length + size + tail.length);
  const descriptor = openSync(file, 'r');
  let end = bytes.write(head);
  for (let count = 1; count > 0; end += count)
    count = readSync(descriptor, bytes, end, head.length + size - end, null);
  closeSync(descriptor);
  const whole = bytes.subarray(0, end + bytes.write(tail, end));
  return whole.toString(isAscii(whole) ? 'latin1' : 'utf8');
}

function compile(filename: string): Vm.Script {
  const { versions, arch, execArgv, env } = process;
  // V8 refuses bytecode that was made under other flags.
  const flags = [...execArgv.filter((flag) => /^--[\w-]+(=\d+)?$/.test(flag)), env.NODE_OPTIONS];
  const slot = [versions.node, versions.v8, arch, filename, ...flags].join();
  // The time is for a file that someone has patched.
  const { size, ctimeMs } = statSync(filename);
  const input = [slot, BUILD_DIGEST, size, ctimeMs].join();
  // Bytecode has only the functions that were called, so that of a process without a run is the second choice.
  const full = new CacheEntry('code', slot, input, folder);
  const partial = (): CacheEntry => new CacheEntry('code', `${slot} without a run`, input, folder);
  const fullData = full.read();
  const cachedData = fullData ?? partial().read();

  const { Script } = load('node:vm') as typeof Vm;
  const script = new Script(asFunction(filename, size), { filename, cachedData });
  const isTaken = cachedData !== undefined && !script.cachedDataRejected;
  if (isTaken && fullData) return script;
  if (saves.length === 0) process.once('exit', saveAll);
  saves.push((hasRun) => {
    if (hasRun || !isTaken) (hasRun ? full : partial()).write(() => script.createCachedData());
  });
  return script;
}

function saveAll(): void {
  const hasRun = (required.get('./engine.js') as Engine | undefined)?.hasFinishedARun();
  for (const save of saves) save(hasRun ?? false);
}

/** Runs a file as `require` would, and shares it with those who do require it. */
function runCached(filename: string): unknown {
  const known = require.cache[filename];
  if (known) return known.exports;
  const made = new (module.constructor as new (id: string) => NodeJS.Module)(filename);
  (compile(filename).runInThisContext() as (...args: unknown[]) => void)(made, load, __dirname);
  require.cache[filename] = Object.assign(made, { filename, loaded: true });
  return made.exports;
}

/** The `require` of those files. */
function load(id: string): unknown {
  if (!required.has(id))
    required.set(id, CACHED.test(id) ? runCached(join(__dirname, id)) : module.require(id));
  return required.get(id);
}

const isNative =
  '_compile' in module &&
  module.filename.endsWith(`${sep}packages${sep}boot.js`) &&
  !process.versions.bun &&
  !process.versions.deno;
const folder = isNative ? cacheFolder() : undefined;

module.exports = folder ? load('./engine.js') : require('./engine.js');
