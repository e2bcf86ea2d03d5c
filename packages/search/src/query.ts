import {
  checkOptions,
  invalidOption,
  is,
  PresetkitError,
  type OptionCheck,
} from '@presetkit/errors';
import type { Database } from './database';
import { searchable } from './documents';
import type { Layout } from './migrations';
import type { Document, Highlight, Hit, Query } from './types';

const TITLE_WEIGHT = 10;
const [OPEN, CLOSE] = ['\u0001', '\u0002'];
const WHOLE: OptionCheck = [
  'an integer from 0 up',
  (value) => Number.isSafeInteger(value) && Number(value) >= 0,
];

interface Row {
  json: string;
  rank: number;
  excerpt: string;
}

function highlightsOf(excerpt: string): Highlight[] {
  return excerpt
    .replaceAll(CLOSE, OPEN)
    .split(OPEN)
    .flatMap((text, index) => (text ? { text, isMatch: index % 2 === 1 } : []));
}

/** SQLite's own ways to ignore case know only ASCII. */
function globOf(word: string): string {
  return `*${word.replace(/[*?[\p{L}]/gu, (letter) => `[${letter}${letter.toLowerCase()}${letter.toUpperCase()}]`)}*`;
}

/** In quotes, a word such as `no-unused-vars` is its parts in a row, and nothing in it is syntax. */
function conditionsOf(
  { query, syntax }: Query,
  { table, tokenizer }: Layout,
): [sql: string, value: string][] {
  const text = searchable(query).trim();
  const match = `"${table}" MATCH ?`;
  if (syntax || !text) return text ? [[match, text]] : [];
  const words = text.split(/\s+/);
  // A trigram index cannot find what is shorter than three characters.
  const short = words.filter((word) => tokenizer === 'trigram' && [...word].length < 3);
  const quoted = words
    .filter((word) => !short.includes(word))
    .map((word) => `"${word.replaceAll('"', '""')}"`);
  return [
    ...(quoted.length > 0 ? [[match, quoted.join(' ')] as [string, string]] : []),
    ...[...new Set(short)].map((word): [string, string] => [
      `title || ' ' || content GLOB ?`,
      globOf(word),
    ]),
  ];
}

export function search(database: Database, layout: Layout, query: Query): Hit[] {
  checkOptions('search', query, {
    query: is.string,
    limit: WHOLE,
    offset: WHOLE,
    syntax: is.boolean,
  });
  if (query.query === undefined) throw invalidOption('search needs "query"');
  const { table, tokenizer } = layout;
  const conditions = conditionsOf(query, layout);
  if (conditions.length === 0) return [];
  const sql = `
    SELECT json, bm25("${table}", ${TITLE_WEIGHT}, 1) AS rank,
      snippet("${table}", 1, char(1), char(2), '…', ${tokenizer === 'trigram' ? 64 : 16}) AS excerpt
    FROM "${table}" JOIN "${table}:documents" ON number = "${table}".rowid
    WHERE ${conditions.map(([condition]) => condition).join(' AND ')}
    ORDER BY 2, id LIMIT ? OFFSET ?`;
  let rows: Row[];
  try {
    rows = database.all<Row>(
      sql,
      ...conditions.map(([, value]) => value),
      query.limit ?? 25,
      query.offset ?? 0,
    );
  } catch (error) {
    if (!query.syntax || !(error instanceof PresetkitError) || error.code !== 'INTERNAL')
      throw error;
    throw invalidOption(
      `The query is not valid: ${error.summary.replace('fts5: ', '')}`,
      'Put a word with punctuation in double quotes. The operators are AND, OR, NOT and NEAR, and a prefix ends in *.',
    );
  }
  return rows.map(({ json, rank, excerpt }) => {
    let document: Document;
    try {
      document = JSON.parse(json) as Document;
    } catch (cause) {
      throw database.damaged('a document is not whole', cause);
    }
    return { ...document, score: Math.abs(rank), highlights: highlightsOf(excerpt) };
  });
}
