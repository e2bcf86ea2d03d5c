import { setTimeout as wait } from 'node:timers/promises';
import { invalidOption, PresetkitError } from '@presetkit/errors';
import type { Database } from './database';
import type { Migration } from './migrations';
import type { IndexInfo, IndexOptions } from './types';
import { Versions } from './versions';

/** Has a row for each index of the file. Its name and its first two columns hold for every format. */
export const REGISTER = '"presetkit:indexes"';

const WAL_TRIES = 50;
/** The endings of the tables that FTS5 makes for one. */
const FTS_TABLES = ['', '_data', '_idx', '_content', '_docsize', '_config'];

export type Registration = Omit<IndexInfo, 'documents' | 'stamp' | 'version' | 'toolVersion'> & {
  stamp: string | null;
};

export function registrationOf(database: Database, table: string): Registration | undefined {
  return database.has(REGISTER.slice(1, -1))
    ? database.all<Registration>(`SELECT * FROM ${REGISTER} WHERE name = ?`, table)[0]
    : undefined;
}

/** Only reads, so that a file that is refused stays as it is. Gives the format, which is 0 for a new index. */
function formatOf(
  database: Database,
  table: string,
  { tokenizer }: IndexOptions,
  newest: number,
): number {
  const { file } = database;
  // First: an index that another process makes meanwhile is then registered when it is asked for.
  const isTaken = FTS_TABLES.some((ending) => database.has(table + ending));
  const known = registrationOf(database, table);
  if (!known && isTaken)
    throw new PresetkitError(
      'ALREADY_EXISTS',
      `The name "${table}" is taken by a table that is not this index`,
      { file, hint: 'Give another path or tableName.' },
    );
  if (!known) return 0;
  const { formatVersion } = known;
  if (!Number.isInteger(formatVersion) || formatVersion < 1)
    throw database.damaged('it has no format version');
  if (formatVersion > newest)
    throw new PresetkitError(
      'UNSUPPORTED_VERSION',
      `The search index has format ${formatVersion}, and this presetkit reads up to ${newest}`,
      { file, hint: 'Upgrade presetkit.' },
    );
  if (tokenizer && tokenizer !== known.tokenizer)
    throw invalidOption(
      `The index was made with the tokenizer ${known.tokenizer}, and not ${tokenizer}`,
      'Leave the option out, or make a new index.',
    ).with({ file });
  return formatVersion;
}

function checkWhole(database: Database): void {
  const [{ quick_check: verdict = '' } = {}] = database.all<{ quick_check?: string }>(
    'PRAGMA quick_check(1)',
  );
  if (verdict !== 'ok') throw database.damaged(verdict.split('\n').at(-1) ?? '');
}

/** This one statement doesn't wait for other processes by itself. */
async function useWal(database: Database): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
    } catch (error) {
      if ((error as PresetkitError).code !== 'TIMEOUT' || tries === WAL_TRIES) throw error;
      await wait(Math.random() * 40);
    }
  }
}

/** Checks the file, and makes or upgrades the index in it. */
export async function prepare(
  database: Database,
  table: string,
  options: IndexOptions,
  migrations: readonly Migration[],
): Promise<void> {
  const format = (): number => formatOf(database, table, options, migrations.length);
  const isCurrent = format() === migrations.length;
  const versions = new Versions(database, table, options);
  const isBehind = versions.check();
  checkWhole(database);
  if (isCurrent) database.all(`SELECT 1 FROM "${table}", "${table}:documents" LIMIT 0`);
  await useWal(database);
  if (isCurrent && !isBehind) return;
  database.transaction(() => {
    // Again, since another process may have been first.
    const from = format();
    const {
      tool = 'presetkit',
      tokenizer = registrationOf(database, table)?.tokenizer ?? 'unicode61',
    } = options;
    database.exec(`CREATE TABLE IF NOT EXISTS ${REGISTER} (
      name TEXT PRIMARY KEY COLLATE NOCASE, formatVersion INTEGER NOT NULL,
      createdAt TEXT NOT NULL, tool TEXT NOT NULL, tokenizer TEXT NOT NULL, stamp TEXT)`);
    if (from === 0)
      database.run(
        `INSERT INTO ${REGISTER} VALUES (?, 0, ?, ?, ?, NULL)`,
        table,
        new Date().toISOString(),
        tool,
        tokenizer,
      );
    for (const migrate of migrations.slice(from)) migrate(database, { table, tokenizer });
    database.run(
      `UPDATE ${REGISTER} SET formatVersion = ? WHERE name = ?`,
      migrations.length,
      table,
    );
    if (from === 0) versions.record();
    if (!versions.check()) return;
    versions.migrate();
    database.run(`UPDATE ${REGISTER} SET stamp = NULL WHERE name = ?`, table);
  });
}
