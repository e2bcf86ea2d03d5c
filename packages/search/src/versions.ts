import {
  describeThrown,
  describeValue,
  invalidOption,
  PresetkitError,
  type OptionCheck,
} from '@presetkit/errors';
import type { Database } from './database';
import { Documents } from './documents';
import type { Document, IndexOptions } from './types';

/** Not columns of the register, into which presetkit 0.1 inserts its rows by position. */
const VERSIONS = 'presetkit:versions';

export const VERSION: OptionCheck = [
  'a whole number from 1',
  (value) => Number.isSafeInteger(value) && Number(value) >= 1,
];

export function checkMigrations({ version = 1, migrations = {} }: IndexOptions): void {
  for (const [key, migrate] of Object.entries(migrations)) {
    if (!/^[1-9]\d*$/.test(key) || Number(key) < 2 || Number(key) > version)
      throw invalidOption(
        `"migrations" has the key "${key}", and "version" is ${version}`,
        'Each key is the version that its function leads to, from 2 up to "version".',
      );
    if (typeof migrate !== 'function')
      throw invalidOption(`migrations[${key}] must be a function, not ${describeValue(migrate)}`);
  }
}

interface Recorded {
  version: number;
  toolVersion: string | null;
}

/** The version of one index's documents, and that of the tool that last wrote them. */
export class Versions {
  constructor(
    private readonly database: Database,
    private readonly table: string,
    private readonly options: IndexOptions,
  ) {}

  /** There is none until a tool gives one of the two. */
  get recorded(): Recorded | undefined {
    const { database, table } = this;
    const query = `SELECT version, toolVersion FROM "${VERSIONS}" WHERE name = ?`;
    return database.has(VERSIONS) ? database.all<Recorded>(query, table)[0] : undefined;
  }

  /** Gives whether the documents are older than the tool expects, and refuses newer ones. */
  check(): boolean {
    const { version = 1, tool = 'the tool' } = this.options;
    const found = this.recorded?.version ?? 1;
    if (!VERSION[1](found)) throw this.database.damaged('its documents have no version');
    if (found <= version) return found < version;
    throw new PresetkitError(
      'UNSUPPORTED_VERSION',
      `The documents of the search index have version ${found}, and this program reads up to ${version}`,
      { file: this.database.file, hint: `Upgrade ${tool}.` },
    );
  }

  /** To be called in a transaction. */
  record(): void {
    const { database, table } = this;
    const { version, toolVersion } = this.options;
    const { recorded } = this;
    const isKnown = recorded
      ? recorded.version === (version ?? 1) && recorded.toolVersion === (toolVersion ?? null)
      : version === undefined && toolVersion === undefined;
    if (isKnown) return;
    database.exec(`CREATE TABLE IF NOT EXISTS "${VERSIONS}" (
      name TEXT PRIMARY KEY COLLATE NOCASE, version INTEGER NOT NULL, toolVersion TEXT)`);
    database.run(
      `REPLACE INTO "${VERSIONS}" VALUES (?, ?, ?)`,
      table,
      version ?? 1,
      toolVersion ?? null,
    );
  }

  /** To be called in a transaction. */
  migrate(): void {
    const { version = 1, migrations = {} } = this.options;
    const { file } = this.database;
    const documents = new Documents(this.database, this.table);
    for (let next = (this.recorded?.version ?? 1) + 1; next <= version; next++) {
      const migrate = migrations[next];
      if (!migrate)
        throw invalidOption(
          `"migrations" has no way from version ${next - 1} of the index to ${next}`,
          `Add migrations[${next}]. One that gives [] starts the index anew.`,
        ).with({ file });
      const old = documents.all();
      const failed = (reason: string, cause?: unknown): PresetkitError =>
        new PresetkitError('LOAD_FAILED', `The migration to version ${next} ${reason}`, {
          file,
          cause,
          hint: 'The index is left as it was.',
        });
      let migrated: unknown;
      try {
        migrated = migrate(old);
      } catch (cause) {
        throw failed(`failed: ${describeThrown(cause)}`, cause);
      }
      if (migrated instanceof Promise) migrated.catch(() => undefined);
      if (!Array.isArray(migrated))
        throw failed(`must give a list of documents at once, not ${describeValue(migrated)}`);
      documents.clear();
      try {
        documents.add(migrated as Document[]);
      } catch (cause) {
        const { code, summary } = cause as PresetkitError;
        throw code === 'INVALID_OPTIONS'
          ? failed(`gave a wrong document: ${summary}`, cause)
          : cause;
      }
    }
    this.record();
  }
}
