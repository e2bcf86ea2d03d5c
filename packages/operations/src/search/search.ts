import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readFile, toolFolders } from '@presetkit/disk';
import { invalidOption, PresetkitError } from '@presetkit/errors';
import type { Outcome } from '@presetkit/result';
import type * as Search from '@presetkit/search';
import type { Context } from '../request/context';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { load, subjectOf, type Subject } from '../tool/subject';
import { digestOf } from '../values/display';
import { listPackages, type Listed, type Package } from './packages';

const LONGEST_README = 1024 * 1024;

export interface Found extends Package {
  /** By BM25. Higher is better. */
  score: number;
  /** An excerpt of its description, keys or README, in pieces. */
  highlights: Search.Highlight[];
}

function valueOf<T>(outcome: Outcome<T>): T {
  if (outcome.isErr()) throw outcome.error;
  return outcome.value;
}

function documentOf({ about, keywords, keys, readme }: Listed): Search.Document<Package> {
  let text = '';
  try {
    if (readme) text = new TextDecoder().decode(readFile(readme.file, LONGEST_README));
  } catch {
    // The package is still found by the rest.
  }
  const content = [about.description ?? '', keywords.join(' '), ...keys, text]
    .filter(Boolean)
    .join('\n');
  return { id: about.folder, title: about.name, content, metadata: about };
}

async function searchIn(path: string, packages: Listed[], query: Search.Query): Promise<Found[]> {
  const { createIndex } = require('@presetkit/search') as typeof Search;
  const index = valueOf(await createIndex<Package>({ path, tokenizer: 'porter' }));
  try {
    const stamp = digestOf(JSON.stringify(packages), 32);
    if (valueOf(await index.info()).stamp !== stamp)
      valueOf(await index.replaceAll(packages.map(documentOf), stamp));
    return valueOf(await index.search(query)).map(({ metadata, score, highlights }) => ({
      ...(metadata as Package),
      score,
      highlights,
    }));
  } finally {
    await index.close();
  }
}

/** The index is only a cache. A damaged one is made anew, and where none can be kept, one in memory serves. */
async function searchCached(
  { tool, request }: Subject,
  context: Context,
  packages: Listed[],
  query: Search.Query,
): Promise<Found[]> {
  const { cache } = toolFolders('presetkit', { processEnv: context.processEnv });
  const path = join(cache, `search-${digestOf(`${tool.name}\0${request.cwd}`, 32)}.db`);
  try {
    mkdirSync(cache, { recursive: true, mode: 0o700 });
    return await searchIn(path, packages, query).catch((error: PresetkitError) => {
      if (error.code !== 'INDEX_DAMAGED') throw error;
      for (const ending of ['', '-wal', '-shm']) rmSync(path + ending, { force: true });
      return searchIn(path, packages, query);
    });
  } catch (error) {
    context.logger.debug('Searching without the cache', { error });
    return searchIn(':memory:', packages, query);
  }
}

export const search = defineOperation<Selection & Search.Query, Found[]>({
  name: 'search',
  description:
    "Finds the tool's installed presets and plugins by name, description, README and, for those in use, the keys that they set.",
  fields: {
    ...SELECTION,
    query: { type: 'string', description: 'Words, all of which must be there.' },
    syntax: {
      type: 'boolean',
      description: 'Allow "phrases", OR, NOT and prefix*, as in SQLite FTS5.',
    },
    limit: { type: 'integer', minimum: 1, description: 'How many to give at most. Default: 25.' },
    offset: { type: 'integer', description: 'How many to pass over.' },
  },
  required: ['query'],
  async run(input, context) {
    const { query, syntax, limit, offset } = input;
    if (!query.trim()) throw invalidOption('search needs a word to look for');
    const subject = await subjectOf(input, context);
    // Whoever has a broken config may be looking for the very preset that it lacks.
    const result = await load(subject, context).catch((error: unknown) => {
      if (!(error instanceof PresetkitError)) throw error;
      context.logger.warn(
        `Keys are not searched, since the config does not load: ${error.summary}`,
        { code: error.code },
      );
      return undefined;
    });
    return searchCached(subject, context, listPackages(subject, result), {
      query,
      syntax,
      limit,
      offset,
    });
  },
});
