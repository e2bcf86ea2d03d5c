import type { Database } from './database';
import type { Tokenizer } from './types';

/** Names and values that go into SQL as they are. They are checked first. */
export interface Layout {
  table: string;
  tokenizer: Tokenizer;
}

export type Migration = (database: Database, layout: Layout) => void;

const TOKENIZE = {
  unicode61: 'unicode61 remove_diacritics 2',
  porter: 'porter unicode61 remove_diacritics 2',
  trigram: 'trigram',
};

/**
 * The one at N brings an index from format N to N + 1, so the length is the current format, and a
 * new index goes through them all. Add to the end, and never change one that was released.
 */
export const MIGRATIONS: readonly Migration[] = [
  // FTS5 finds a row quickly only by its number, which the second table has for each id.
  (database, { table, tokenizer }) =>
    database.exec(`
      CREATE VIRTUAL TABLE "${table}" USING fts5(title, content, tokenize = '${TOKENIZE[tokenizer]}');
      CREATE TABLE "${table}:documents" (number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, json TEXT NOT NULL);
    `),
];
