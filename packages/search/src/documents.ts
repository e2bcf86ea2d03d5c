import { checkOptions, describeThrown, describeValue, invalidOption, is } from '@presetkit/errors';
import type { Database } from './database';
import type { Document } from './types';

const FIELDS = { id: is.name, content: is.string, title: is.string, metadata: is.anything };

/** NUL would end a text in SQLite, and two other control characters mark the matches in an excerpt. */
export function searchable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, ' ');
}

function jsonOf(document: Document): string {
  checkOptions('A document', document, FIELDS);
  // They may be getters of a class, which the check above passes over.
  checkOptions(
    'A document',
    { id: document.id, content: document.content, title: document.title },
    FIELDS,
  );
  if (document.id === undefined || document.content === undefined)
    throw invalidOption('A document needs an "id" and a "content"');
  try {
    const { id, content, title, metadata } = document;
    return JSON.stringify({ id, content, title, metadata });
  } catch (cause) {
    throw invalidOption(`The metadata of "${document.id}" is not JSON: ${describeThrown(cause)}`);
  }
}

/** Writes an index's rows. Ids and documents are kept as JSON, in which every character survives. */
export class Documents {
  private readonly texts: string;
  private readonly rows: string;

  constructor(
    private readonly database: Database,
    table: string,
  ) {
    [this.texts, this.rows] = [`"${table}"`, `"${table}:documents"`];
  }

  add(documents: readonly Document[]): void {
    if (!Array.isArray(documents))
      throw invalidOption(`Expected a list of documents, not ${describeValue(documents)}`);
    const { database } = this;
    const latest = new Map<string, Document & { json: string }>();
    for (const document of documents as readonly Document[]) {
      const json = jsonOf(document);
      const { id, title, content } = document;
      latest.set(id, { id, title, content, json });
    }
    // FTS5 writes a segment whenever row numbers step back, so the old rows go first, in order.
    const old = [...latest.keys()].flatMap((id) => this.numberOf(id) ?? []);
    for (const number of old.sort((a, b) => a - b)) this.drop(number);
    for (const { id, title = '', content, json } of latest.values()) {
      const number = database.run(
        `INSERT INTO ${this.rows} (id, json) VALUES (?, ?)`,
        JSON.stringify(id),
        json,
      );
      database.run(
        `INSERT INTO ${this.texts} (rowid, title, content) VALUES (CAST(? AS INTEGER), ?, ?)`,
        number,
        searchable(title),
        searchable(content),
      );
    }
  }

  remove(id: string): boolean {
    if (typeof id !== 'string') throw invalidOption(`An id is a string, not ${describeValue(id)}`);
    const number = this.numberOf(id);
    if (number !== undefined) this.drop(number);
    return number !== undefined;
  }

  clear(): void {
    this.database.exec(`DELETE FROM ${this.texts}; DELETE FROM ${this.rows}`);
  }

  /** In the order in which they were added. */
  all(): Document[] {
    return this.database
      .all<{ json: string }>(`SELECT json FROM ${this.rows} ORDER BY number`)
      .map(({ json }) => JSON.parse(json) as Document);
  }

  count(): number {
    return this.database.all<{ n: number }>(`SELECT count(*) AS n FROM ${this.rows}`)[0]?.n ?? 0;
  }

  private numberOf(id: string): number | undefined {
    return this.database.first<{ number: number }>(
      `SELECT number FROM ${this.rows} WHERE id = ?`,
      JSON.stringify(id),
    )?.number;
  }

  private drop(number: number): void {
    this.database.run(`DELETE FROM ${this.texts} WHERE rowid = CAST(? AS INTEGER)`, number);
    this.database.run(`DELETE FROM ${this.rows} WHERE number = ?`, number);
  }
}
