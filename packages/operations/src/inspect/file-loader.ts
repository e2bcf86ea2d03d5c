import { dirname, resolve } from 'node:path';
import type { FileQuestion } from '@presetkit/core/internal';
import type * as Dialects from '@presetkit/dialects';
import { orNothing } from '@presetkit/disk';
import { asError, PresetkitError } from '@presetkit/errors';
import { assembleLoader, type Loader } from '@presetkit/loader';
import type { Tool } from '../tool/dialects';
import type { Subject } from '../tool/subject';
import type { Loaded } from '../values/shown';

/** A tree of the questions of earlier loads, with what came of each load at a leaf. */
interface Decision<T> {
  ask?: FileQuestion['ask'];
  yes?: Decision<T>;
  no?: Decision<T>;
  outcome?: T;
  byEnding?: Map<string, T>;
}

const endingOf = (file: string): string => /\.[^./\\]*$/.exec(file)?.[0] ?? '';

function decide<T>(root: Decision<T>, filename: string): T | undefined {
  let at: Decision<T> | undefined = root;
  try {
    while (at?.ask) at = at.ask(filename) ? at.yes : at.no;
  } catch {
    // The load will meet the same fault, and say where it is.
    return undefined;
  }
  return at?.outcome ?? at?.byEnding?.get(endingOf(filename));
}

/** A context's fields are getters, which a spread would lose. */
function changed<C extends object>(context: C, key: 'filename' | 'env', value: string): C {
  return Object.create(context, { [key]: { value } }) as C;
}

/**
 * Loads for many files with one loader. A load that looked at its file only in `$overrides` and
 * the tool's `when`s is reused for every file that has the same config files and gets the same answers.
 */
export class FileLoader<T> {
  /** The names of the tool's own blocks that apply in the environment of that name. */
  readonly envs = new Set<string>();
  /** Whether the files can have different configs, as far as the loads so far show. */
  dependsOnFile: boolean;
  private readonly loader: Loader<unknown>;
  private readonly isFlatEslint: boolean;
  private readonly decisions = new Map<string, Decision<T>>();
  private readonly configsByFolder = new Map<string, string[]>();
  private questions: FileQuestion[] = [];
  /** How often the running load has looked at its file, other than in `questions`. */
  private reads = 0;

  constructor(
    private readonly subject: Subject,
    private readonly digest: (outcome: Loaded | PresetkitError) => T,
  ) {
    const { tool } = subject;
    const onFilenameRead = (question?: FileQuestion): void => {
      if (question) this.questions.push(question);
      else this.reads++;
    };
    this.loader = assembleLoader(this.watchedTool(tool), { onFilenameRead }).loader;
    this.dependsOnFile = tool.searchFrom === 'filename';
    this.isFlatEslint =
      !!tool.items && tool.use === (require('@presetkit/dialects') as typeof Dialects).eslint.use;
  }

  /** What `digest` made of the load. `''` is for no file, or no environment. */
  async load(file: string, env: string, isListed = false): Promise<T> {
    const { request } = this.subject;
    // Only of a listed file is it known that no link and no node_modules lie on its way.
    const root = isListed ? this.decisionFor(file, env) : {};
    const known = decide(root, resolve(request.cwd, file));
    if (known !== undefined) return known;

    this.questions = [];
    this.reads = 0;
    const loaded = await this.loader
      .load({ ...request, filename: file || undefined, env: env || undefined })
      .catch(asError);
    const { questions, reads } = this;
    const outcome = this.digest(loaded);
    this.dependsOnFile ||= reads + questions.length > 0;
    if (reads > 0 && !this.isFlatEslint) return outcome;
    let at = root;
    for (const { ask, answer } of questions) {
      at.ask = ask;
      at = at[answer ? 'yes' : 'no'] ??= {};
    }
    // Outside its `when`, that dialect looks only at the ending, which cannot make it fail.
    if (reads === 0 || loaded instanceof PresetkitError) at.outcome = outcome;
    else (at.byEnding ??= new Map()).set(endingOf(file), outcome);
    return outcome;
  }

  private decisionFor(file: string, env: string): Decision<T> {
    const key = JSON.stringify([env, this.configsFor(file)]);
    const root = this.decisions.get(key) ?? {};
    this.decisions.set(key, root);
    return root;
  }

  private configsFor(filename: string): string[] {
    const { tool, request } = this.subject;
    if (tool.searchFrom !== 'filename') return [];
    const folder = dirname(filename);
    // Two files of a folder may then belong to different configs.
    if (tool.redirect)
      return [orNothing(() => this.loader.search({ ...request, filename })) ?? folder];
    let configs = this.configsByFolder.get(folder);
    try {
      configs ??= this.loader
        .locations({ ...request, filename })
        .flatMap(({ found, file }) => (found ? file : []));
    } catch {
      // The folder has loads of its own, which report the fault.
      configs = [folder];
    }
    this.configsByFolder.set(folder, configs);
    return configs;
  }

  private watchedTool(tool: Tool): Tool {
    const { items, blocks = {} } = tool;
    const watchedBlocks = Object.entries(blocks).map(([key, block]) => {
      const when: typeof block.when = (value, context) => {
        const { name } = context;
        const appliesIn = (env: string): boolean => block.when(value, changed(context, 'env', env));
        if (typeof name === 'string' && appliesIn(name) && !appliesIn(`not ${name}`))
          this.envs.add(name);
        return block.when(value, context);
      };
      return [key, { ...block, when: this.watched(when) }] as const;
    });
    return {
      ...tool,
      blocks: Object.fromEntries(watchedBlocks),
      items: items?.when ? { ...items, when: this.watched(items.when.bind(items)) } : items,
    };
  }

  private watched<V extends object, C extends object>(
    when: (value: V, context: C) => boolean,
  ): typeof when {
    return (value, context) => {
      const { reads } = this;
      const answer = when(value, context);
      const ask = (file: string): boolean => when({ ...value }, changed(context, 'filename', file));
      if (this.reads > reads) this.questions.push({ ask, answer });
      this.reads = reads;
      return answer;
    };
  }
}
