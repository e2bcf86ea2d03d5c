import { shortId, type BlockChooser, type ConfigBuilder } from '@presetkit/core/internal';
import { PresetkitError } from '@presetkit/errors';
import { assembleLoader } from '@presetkit/loader';
import { isPlain } from '@presetkit/merge-deep';
import { SchemaShape, type Schema } from '@presetkit/schema';
import type { ServedContext } from '../request/context';
import { tryToLoad, type Subject } from '../tool/subject';

/** The schemas that a project's presets and plugins bring. */
export interface InUse {
  keys: ReadonlyMap<string, SchemaShape>;
  /** Each `optionsSchema` as a JSON Schema, with the ids by which a config may list its function. */
  options: { kind: string; ids: string[]; root: unknown }[];
}

type Used = ConfigBuilder['functions'][number];

function idsOf({ kind, id, name, site }: Used, { settings, project }: ConfigBuilder): string[] {
  // A path means another file in another folder.
  if (name === undefined) return id && site.origin.dirname === project.folder ? [id] : [];
  const ids = [shortId(name, settings.naming[kind]), id, name, `module:${name}`];
  return ids.filter((one) => one !== undefined);
}

function optionsIn(runs: ConfigBuilder[]): InUse['options'] {
  const taken = new Set<string>();
  const all = runs.flatMap((run) => run.functions.map((used) => ({ used, ids: idsOf(used, run) })));
  // Of two installed copies, the one that is listed nearest to the project is the one that it finds.
  all.sort((a, b) => a.used.origin.chain.length - b.used.origin.chain.length);
  return all.flatMap(({ used: { kind, fn }, ids: given }) => {
    const ids = [...new Set(given)].filter((id) => !taken.has(`${kind} ${id}`));
    for (const id of ids) taken.add(`${kind} ${id}`);
    const schema = fn.optionsSchema;
    if (ids.length === 0 || Object(schema) !== schema) return [];
    const { root } = new SchemaShape(schema as Schema);
    return isPlain(root) ? { kind, ids, root } : [];
  });
}

/**
 * Loads the config as it is, and again with the blocks that don't apply. An editor is needed most
 * while a config is wrong, so a load that fails still gives what it has met.
 */
export async function inUseBy(subject: Subject, context: ServedContext): Promise<InUse> {
  const runs: ConfigBuilder[] = [];
  let hasSkipped = false;
  const chooseBlocks: BlockChooser = (_, read) =>
    read().map((block) => {
      hasSkipped ||= !block.applies;
      return runs.length > 1 ? { ...block, applies: true } : block;
    });
  const onRun = (builder: ConfigBuilder): unknown => runs.push(builder);
  const { loader } = assembleLoader(subject.tool, { chooseBlocks, onRun });
  const load = (): Promise<unknown> => tryToLoad({ ...subject, loader }, context, {});
  const outcome = await load();
  if (hasSkipped) await load();
  if (outcome instanceof PresetkitError && outcome.code !== 'CONFIG_NOT_FOUND') {
    const message = `The schema may lack keys and options, since the config does not load: ${outcome.summary}`;
    context.logger.warn(message, { code: outcome.code });
  }
  const keys = runs.toReversed().flatMap(({ settings }) => [...settings.shape.owned]);
  return { keys: new Map(keys), options: optionsIn(runs) };
}
