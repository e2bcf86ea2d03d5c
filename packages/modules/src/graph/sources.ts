import { isInstalled } from '@presetkit/disk';
import { isSandboxed, type Mode } from '../host/runtime';
import type { ModuleGraph } from './graph';
import { madeFrom, type LoadedFrom } from './made-from';
import type { Module } from './module';

const ENGINE_FILE = /[/\\](boot|engine(\.\w+)?)\.js$/;

/** The code that one file was made from. Nothing is looked at before it is asked for, and nothing is run. */
export interface Sources {
  /** Every module, libraries included. */
  graph(): Map<string, LoadedFrom>;
  /** Every CommonJS module of the process, for those that a library loads without a trace. */
  required(): Map<string, LoadedFrom>;
  /** The project's modules. */
  ownFiles(): string[];
  /** For an own module, the text that was run. */
  textOf(file: string): string | undefined;
  /** `false` for a `require` that is written, but was never called. */
  resolve(specifier: string, importer: string, mode: Mode): string | false | undefined;
}

/** `findOwn` gives the file's module and the own ones that it imports; none, if only the host has loaded it. */
export function sourcesOf(entry: string, findOwn: () => Module[], graph: ModuleGraph): Sources {
  const { resolver } = graph;
  let known: Map<string, Module> | undefined;
  const own = (): Map<string, Module> =>
    (known ??= new Map(findOwn().map((one) => [one.file, one])));
  return {
    graph: () => madeFrom([...own().values()].slice(0, 1), graph, entry),
    required: () =>
      new Map(
        Object.entries(graph.cache).map(([file, module]) => [
          file,
          {
            imports: module?.children?.map(({ filename }) => filename) ?? [],
            exports: () => module?.exports,
          },
        ]),
      ),
    ownFiles: () => [...own().keys()].filter((file) => !isInstalled(file)),
    textOf(file) {
      // No value is written in presetkit's engine, and following a call into it would use up a look-up's steps.
      if (ENGINE_FILE.test(file) && resolver.isPresetkit(file)) return undefined;
      try {
        return own().get(file)?.text ?? resolver.finder.disk.text(file, Infinity).text;
      } catch {
        return undefined;
      }
    },
    resolve(specifier, importer, mode) {
      const links = own().get(importer)?.links;
      // TypeScript may be compiled to either.
      const link = links?.get(`${mode} ${specifier}`) ?? links?.get(`require ${specifier}`);
      if (link) return link.target?.file;
      try {
        const file = resolver.resolve(specifier, importer, mode)?.file;
        return file && mode === 'require' && !own().has(file) && !graph.cache[file] && !isSandboxed
          ? false
          : file;
      } catch {
        // A broken package.json, in a branch that never ran.
        return undefined;
      }
    },
  };
}
