import { resolve } from 'node:path';
import { Disk } from '@presetkit/disk';
import { redactorOf } from '@presetkit/core/internal';
import { PresetkitError } from '@presetkit/errors';
import { isPlain, mapValues, ownValue, valueAt, type Plain } from '@presetkit/merge-deep';
import { splitName } from '@presetkit/modules';
import type { ServedContext } from '../request/context';
import { throwIfCancelled } from '../request/operation';
import type { Subject } from '../tool/subject';
import { display } from '../values/display';
import { packageFinder } from '../values/package-of';
import { chainKey } from '../values/writes';
import { Contents } from './contents';
import type { DescribedBlock, Description } from './description';
import { optionsOf, requiredIn, requiredOf, shapeOf, standInsOf } from './options';
import { PresetLoader, type PresetRun } from './preset-loader';

/** Each costs one more run. */
const MOST_FAILING_BLOCKS = 20;

const fieldOf = (exported: unknown, key: string): unknown =>
  typeof exported === 'function' ? Reflect.get(exported, key) : undefined;

function withStandIns(given: Plain, standIns: Plain): Plain {
  const filled = mapValues(standIns, (value, key) => {
    const own = ownValue(given, key);
    return isPlain(own) ? withStandIns(own, value as Plain) : value;
  });
  return { ...given, ...filled };
}

function identityOf(
  { target: { file, source, name } }: PresetRun,
  folder: string,
): Pick<Description, 'name'> & Partial<Description> {
  const owner = packageFinder({ file: null }, '')(file);
  if (!owner) return { name: source, file };
  const disk = new Disk();
  const isFolder = disk.kind(folder) === 'folder' && disk.realPath(folder) === owner.folder;
  // Another file of the package is not what its package.json speaks of.
  const isEntry =
    isFolder || (name !== undefined && splitName(name)[1] === '' && owner.name !== 'presetkit');
  const description = isEntry ? disk.manifest(owner.folder)?.description : undefined;
  return {
    name: isEntry ? owner.name : source,
    package: owner.name,
    version: owner.version,
    ...(typeof description === 'string' && { description }),
    file,
  };
}

/** The schemas' options and keys. It must come before any value is shown, since it finds more secrets. */
function declaredIn(
  { exported, builder }: PresetRun,
  required: unknown[],
): Pick<Description, 'options' | 'definitions'> {
  const shape = shapeOf(fieldOf(exported, 'optionsSchema'));
  const schemas = fieldOf(exported, 'configSchema');
  const definitions = Object.entries(isPlain(schemas) ? schemas : {}).flatMap(([key, schema]) => {
    const own = shapeOf(schema);
    if (!own) return [];
    for (const layer of builder.layers) builder.addSecrets(ownValue(layer.own, key), own);
    return optionsOf(own, requiredIn(own.read()), builder, [key]);
  });
  return { options: shape ? optionsOf(shape, required, builder) : [], definitions };
}

/** Runs the preset with every block. One that fails is left without keys, with a warning. */
async function blocksOf(
  loader: PresetLoader,
  options: Plain,
  context: ServedContext,
): Promise<DescribedBlock[]> {
  const failed = new Set<string>();
  for (;;) {
    throwIfCancelled(context);
    const run = await loader.run(options, failed);
    const { outcome, builder } = run;
    declaredIn(run, []);
    context.redactor?.include(redactorOf(outcome));
    if (!(outcome instanceof PresetkitError))
      return new Contents(outcome, run, loader.blocks).blocksWithKeys();
    const chain = outcome.via ?? builder.layers.at(-1)?.origin.chain ?? [];
    const end = chain.findLastIndex((_, last) =>
      loader.blocks.has(chainKey(chain.slice(0, last + 1))),
    );
    const key = chainKey(chain.slice(0, end + 1));
    const isLast = end < 0 || failed.has(key) || failed.size >= MOST_FAILING_BLOCKS;
    const what = isLast ? 'The blocks are' : `The keys of ${chain[end]} are`;
    context.logger.warn(`${what} left out: ${outcome.summary}`, { code: 'UNCHECKED_BLOCK' });
    if (isLast) return [];
    failed.add(key);
  }
}

/** Describes one preset. */
export async function readPreset(
  id: string,
  given: Plain,
  subject: Subject,
  context: ServedContext,
): Promise<{ description: Description; exported: unknown }> {
  const loader = new PresetLoader(id, subject, context);
  let run = await loader.run(given);
  const isFunction = typeof run.exported === 'function';
  const shape = shapeOf(fieldOf(run.exported, 'optionsSchema'));
  const required = shape ? await requiredOf(shape) : [];
  const isRefused =
    run.outcome instanceof PresetkitError && run.outcome.issues && run.builder.layers.length === 0;
  const standIns = shape && isRefused ? standInsOf(shape.read(), given, required) : {};
  const hasStandIns = Object.keys(standIns).length > 0;
  const options = withStandIns(given, standIns);
  if (hasStandIns) run = await loader.run(options);

  const { outcome, builder, exported } = run;
  const head = {
    ...identityOf(run, resolve(subject.request.cwd, id)),
    isFunction,
    ...declaredIn(run, required),
  };
  context.redactor?.include(redactorOf(outcome));
  if (outcome instanceof PresetkitError) {
    const blamesGiven = outcome.issues?.some(
      ({ path }) => path.length > 0 && valueAt(given, path) !== undefined,
    );
    const threwForNone =
      outcome.code === 'LOAD_FAILED' &&
      builder.layers.length === 0 &&
      Object.keys(given).length === 0;
    const lacksOptions =
      hasStandIns || threwForNone || (isRefused && Object.keys(given).length === 0);
    if (!isFunction || blamesGiven || !lacksOptions) throw outcome;
    context.logger.warn(`The keys of ${head.name} are not known: ${outcome.summary}`, {
      code: 'UNKNOWN_KEYS',
    });
    const empty = { presets: [], plugins: [], keys: [], blocks: [] };
    return { description: { ...head, isComplete: false, ...empty }, exported };
  }

  for (const { message, code } of outcome.warnings) context.logger.warn(message, { code });
  const contents = new Contents(outcome, run, loader.blocks);
  const description = {
    ...head,
    ...(hasStandIns && {
      standIns: display(shape && builder.addSecrets({}, shape).mask(standIns, [])) as Plain,
    }),
    isComplete: true,
    presets: contents.top.presets,
    plugins: [...new Set(contents.top.plugins)],
    keys: contents.mergedKeys(),
    blocks: contents.blocks.length > 0 ? await blocksOf(loader, options, context) : [],
  };
  return { description, exported };
}
