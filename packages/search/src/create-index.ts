import {
  checkOptions,
  invalidOption,
  is,
  PresetkitError,
  type OptionCheck,
} from '@presetkit/errors';
import { attempt, type Outcome } from '@presetkit/result';
import { Database } from './database';
import { Documents } from './documents';
import { MIGRATIONS, type Migration } from './migrations';
import { prepare, REGISTER, registrationOf, type Registration } from './open';
import { search } from './query';
import type { Hit, Index, IndexOptions } from './types';
import { checkMigrations, VERSION, Versions } from './versions';

const OPTIONS: Record<keyof IndexOptions, OptionCheck> = {
  path: ['a path', (value) => is.name[1](value) && !String(value).includes('\0')],
  tableName: [
    'letters, digits and "_", starting with a letter',
    (value) =>
      typeof value === 'string' &&
      /^(?!sqlite_|(rank|rowid|title|content|json|id|number)$)[a-z]\w*$/i.test(value),
  ],
  tokenizer: [
    'unicode61, porter or trigram',
    (value) => ['unicode61', 'porter', 'trigram'].includes(value as string),
  ],
  tool: is.name,
  toolVersion: is.name,
  version: VERSION,
  migrations: [
    'an object of functions by version',
    (value) => is.object[1](value) && !(value instanceof Map),
  ],
};

function indexOn<Metadata>(
  database: Database,
  table: string,
  options: IndexOptions,
): Index<Metadata> {
  const versions = new Versions(database, table, options);
  const documents = new Documents(database, table);
  let isClosed = false;
  let hasWritten = false;

  function registration(): Registration {
    const known = registrationOf(database, table);
    if (!known) throw database.damaged('it is not registered');
    return known;
  }
  const layout = { table, tokenizer: registration().tokenizer };

  const read = <T>(work: () => T): Promise<Outcome<T>> =>
    attempt(() => {
      if (isClosed)
        throw new PresetkitError('CLOSED', 'The search index is closed', { file: database.file });
      // A newer tool may have migrated the index since it was opened.
      versions.check();
      return work();
    });
  const write = <T>(work: () => T, stamp?: string): Promise<Outcome<T>> =>
    read(() =>
      database.transaction(() => {
        checkOptions('replaceAll', { stamp }, { stamp: is.string });
        // Again, since that tool may be what this transaction has waited for.
        versions.check();
        versions.record();
        hasWritten = true;
        database.run(`UPDATE ${REGISTER} SET stamp = ? WHERE name = ?`, stamp ?? null, table);
        return work();
      }),
    );

  return {
    add: (document) => write(() => documents.add([document])),
    addMany: (many) => write(() => documents.add(many)),
    replaceAll: (many, stamp) => write(() => (documents.clear(), documents.add(many)), stamp),
    remove: (id) => write(() => documents.remove(id)),
    clear: () => write(() => documents.clear()),
    search: (query) => read(() => search(database, layout, query) as Hit<Metadata>[]),
    info: () =>
      read(() => {
        const { formatVersion, createdAt, tool, tokenizer, stamp } = registration();
        const { version, toolVersion } = versions.recorded ?? {};
        const isOwn = options.toolVersion === undefined || options.toolVersion === toolVersion;
        return {
          formatVersion,
          createdAt,
          tool,
          tokenizer,
          documents: documents.count(),
          ...(toolVersion && { toolVersion }),
          ...(version && { version }),
          ...(stamp !== null && isOwn && { stamp }),
        };
      }),
    close: () =>
      attempt(() => {
        if (isClosed) return;
        isClosed = true;
        try {
          // So that the one file has everything, unless someone else is reading it.
          if (hasWritten) database.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
        } finally {
          database.close();
        }
      }),
  };
}

export function openIndex<Metadata>(
  options: IndexOptions,
  migrations: readonly Migration[],
): Promise<Outcome<Index<Metadata>>> {
  return attempt(async () => {
    checkOptions('createIndex', options, OPTIONS);
    const { path, tableName = 'documents' } = options;
    if (path === undefined) throw invalidOption('createIndex needs "path"');
    checkMigrations(options);
    const database = new Database(path);
    try {
      await prepare(database, tableName, options, migrations);
      return indexOn<Metadata>(database, tableName, { ...options });
    } catch (error) {
      database.close();
      // What SQLite refuses here is a table that is missing, or not as it was made.
      throw error instanceof PresetkitError && error.code === 'INTERNAL'
        ? database.damaged(error.summary, error.cause)
        : error;
    }
  });
}

/** Opens a full-text index, or makes it. It needs the package libsql. */
export function createIndex<Metadata = unknown>(
  options: IndexOptions,
): Promise<Outcome<Index<Metadata>>> {
  return openIndex(options, MIGRATIONS);
}
