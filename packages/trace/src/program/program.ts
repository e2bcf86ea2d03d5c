import { remember } from '@presetkit/task';
import type { Graph, Modules } from './modules';
import { Changes } from '../syntax/changes';
import type { Mode } from '../syntax/calls';
import { parse } from '../syntax/nodes';
import { Outline } from '../syntax/outline';
import type { Assignment } from '../syntax/variables';

/** Reading a larger file, such as a compiler, would take seconds. */
const LONGEST_TEXT = 4_000_000;

/** A parsed module. */
export interface Unit {
  file: string;
  outline: Outline;
  changes: Changes;
}

interface Change {
  unit: Unit;
  assignment: Assignment;
  file: string | false | undefined;
}

export const isInstalled = (file: string): boolean => /[/\\]node_modules[/\\]/.test(file);

/** A file and the modules that it was made from. Each is parsed only when it is asked for. */
export class Program {
  private readonly parsed: Map<string, unknown>;
  private readonly texts = new Map<string, string | undefined>();
  /** For each file that was reached by reading an import: the first file that had it. */
  private readonly followed = new Map<string, string>();
  private known: Graph | undefined;
  private changes: Change[] | undefined;
  private readonly passedOn = new Map<string, Set<string>>();
  private own: string[] | undefined;
  private importers: Map<string, string | undefined> | undefined;

  /** `name` is the entry's file or, if only a link to it has an extension, that link. */
  constructor(
    readonly entry: string,
    private readonly name: string,
    readonly modules: Modules,
  ) {
    this.parsed = modules.parsed ?? new Map();
  }

  get graph(): Graph {
    return (this.known ??= this.modules.graph());
  }

  get ownFiles(): string[] {
    return (this.own ??= this.modules.ownFiles());
  }

  textOf(file: string): string {
    const text = remember(this.texts, file, () => this.modules.textOf(file)) ?? '';
    return text.length > LONGEST_TEXT && file !== this.entry ? '' : text;
  }

  unit(file: string): Unit | undefined {
    return remember(this.parsed, file, () => {
      const text = this.textOf(file);
      const canParse = text && this.modules.canParse?.(text) !== false;
      const tree = canParse ? parse(text, file === this.entry ? this.name : file) : undefined;
      const outline = tree && new Outline(tree);
      return outline && { file, outline, changes: new Changes(outline) };
    }) as Unit | undefined;
  }

  resolve(specifier: string, importer: string, mode: Mode): string | false | undefined {
    const file = this.modules.resolve(specifier, importer, mode);
    if (file && !this.followed.has(file)) this.followed.set(file, importer);
    return file;
  }

  /** What the project's modules assign to the exports of a file. */
  changesTo(file: string): Change[] {
    this.changes ??= this.ownFiles.flatMap((own) => {
      const unit = this.unit(own);
      return (unit?.changes.toImports ?? []).flatMap((assignment) =>
        unit
          ? { unit, assignment, file: this.resolve(assignment.specifier, own, assignment.mode) }
          : [],
      );
    });
    return this.changes.filter((change) => change.file && this.mayPassOn(change.file).has(file));
  }

  /** A file, and those whose exports it may export in turn: a project's module may do so with all that it imports. */
  private mayPassOn(start: string): Set<string> {
    return remember(this.passedOn, start, () => {
      const files = new Set([start]);
      for (const file of files)
        for (const next of this.ownFiles.includes(file)
          ? (this.graph.get(file)?.imports ?? [])
          : [])
          files.add(next);
      return files;
    });
  }

  /** The shortest chain of imports from the entry to a file. */
  chainTo(file: string): string[] {
    if (file === this.entry) return [file];
    const importers = (this.importers ??= this.findImporters());
    const chain = new Set<string>();
    for (let at: string | undefined = file; at && at !== this.entry && !chain.has(at);) {
      chain.add(at);
      at = importers.get(at) ?? this.followed.get(at);
    }
    return [...chain, this.entry].reverse();
  }

  private findImporters(): Map<string, string | undefined> {
    const importers = new Map<string, string | undefined>([[this.entry, undefined]]);
    for (const [file] of importers)
      for (const next of this.graph.get(file)?.imports ?? [])
        if (!importers.has(next)) importers.set(next, file);
    return importers;
  }
}
