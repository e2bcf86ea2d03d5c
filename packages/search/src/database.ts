import { mkdirSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { writeFailed } from '@presetkit/disk';
import { describeThrown, PresetkitError } from '@presetkit/errors';
import { findPeers } from '@presetkit/modules';
import { remember } from '@presetkit/task';
import type Libsql from 'libsql';

const MEMORY = ':memory:';
const PATIENCE_MS = 10_000;

type Value = string | number | null;

/** One connection, whose failures are PresetkitErrors. */
export class Database {
  private readonly connection: Libsql.Database;
  private readonly statements = new Map<string, Libsql.Statement>();
  readonly file: string | undefined;

  constructor(path: string) {
    const Connection = require(findPeers(['libsql'], __dirname).libsql) as typeof Libsql;
    // An absolute path is never taken for the URL of a remote database.
    const file = (this.file = path === MEMORY ? undefined : resolve(path));
    try {
      if (file) mkdirSync(dirname(file), { recursive: true });
      if (file && statSync(file, { throwIfNoEntry: false })?.isFile() === false)
        throw new Error('it is not a regular file');
      this.connection = new Connection(file ?? MEMORY);
    } catch (cause) {
      throw writeFailed(file ?? MEMORY, cause);
    }
    this.exec(`PRAGMA busy_timeout = ${PATIENCE_MS}`);
  }

  exec(sql: string): void {
    this.guarded(() => this.connection.exec(sql));
  }

  /** Gives the id of the row that was inserted, if any. */
  run(sql: string, ...values: Value[]): number {
    return this.guarded(() => Number(this.prepared(sql).run(values).lastInsertRowid));
  }

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.guarded(() => this.prepared(sql).all(values) as Row[]);
  }

  /** The cheaper way to ask for one row. */
  first<Row>(sql: string, ...values: Value[]): Row | undefined {
    return this.guarded(() => this.prepared(sql).get(values) as Row | undefined);
  }

  has(table: string): boolean {
    return this.all('SELECT 1 FROM sqlite_master WHERE name = ? COLLATE NOCASE', table).length > 0;
  }

  transaction<T>(work: () => T): T {
    this.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.exec('COMMIT');
      return result;
    } finally {
      if (this.connection.inTransaction) this.exec('ROLLBACK');
    }
  }

  damaged(reason: string, cause?: unknown): PresetkitError {
    return new PresetkitError('INDEX_DAMAGED', `The search index is damaged: ${reason}`, {
      file: this.file,
      hint: 'It is left as it is. To start anew, remove it with its -wal and -shm files.',
      cause,
    });
  }

  /** libsql lets go of the file only once the statements are collected. */
  close(): void {
    this.statements.clear();
    this.connection.close();
  }

  private prepared(sql: string): Libsql.Statement {
    return remember(this.statements, sql, () => this.connection.prepare(sql));
  }

  private guarded<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      // One that has failed may not be fit to run again.
      this.statements.clear();
      const { file } = this;
      const code = String((cause as { code?: unknown }).code);
      const reason = describeThrown(cause).replace(/^SqliteError: /, '');
      if (/CORRUPT|NOTADB/.test(code)) throw this.damaged(reason, cause);
      if (/BUSY|LOCKED/.test(code))
        throw new PresetkitError('TIMEOUT', 'Another process keeps the search index locked', {
          file,
          cause,
        });
      if (code === 'SQLITE_ERROR') throw new PresetkitError('INTERNAL', reason, { file, cause });
      const category = /READONLY|PERM|CANTOPEN/.test(code) ? 'permission' : undefined;
      throw new PresetkitError('WRITE_FAILED', `Cannot use the search index: ${reason}`, {
        file,
        category,
        cause,
      });
    }
  }
}
