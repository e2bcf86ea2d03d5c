import type { Outcome } from '@presetkit/result';

/** `unicode61` matches whole words, `porter` also other forms of English words, and `trigram` any part of a text. */
export type Tokenizer = 'unicode61' | 'porter' | 'trigram';

export interface IndexOptions {
  /** The file, whose folder is made if need be; or `:memory:`. */
  path: string;
  /** One file may hold several indexes. Default: `documents`. */
  tableName?: string;
  /** Default: the one that the index has, or for a new one `unicode61`. */
  tokenizer?: Tokenizer;
  /** Is recorded as the maker of a new index. Default: `presetkit`. */
  tool?: string;
  /** Is recorded with each change. A `stamp` that another version of the tool left is not given. */
  toolVersion?: string;
  /** The version of the documents' shape. An older index is migrated, and a newer refused. Default: 1. */
  version?: number;
  /** By the version that each leads to: gives the documents in their new shape. All run in one transaction. */
  migrations?: Readonly<Record<number, (documents: Document[]) => readonly Document[]>>;
}

export interface Document<Metadata = unknown> {
  id: string;
  content: string;
  /** A match here counts for more than one in `content`. */
  title?: string;
  /** Any JSON value. It is not searched. */
  metadata?: Metadata;
}

export interface Query {
  query: string;
  /** Default: 25. */
  limit?: number;
  offset?: number;
  /** Reads the query as FTS5 does, with phrases, OR, NOT and prefixes. Without it, every word is plain text. */
  syntax?: boolean;
}

/** A piece of an excerpt. It is text, and never markup. */
export interface Highlight {
  text: string;
  isMatch: boolean;
}

export interface Hit<Metadata = unknown> extends Document<Metadata> {
  /** By BM25. Higher is better. */
  score: number;
  /** The best excerpt of `content`, in pieces. */
  highlights: Highlight[];
}

export interface IndexInfo {
  formatVersion: number;
  /** In ISO form. */
  createdAt: string;
  tool: string;
  /** That of the tool that made the index or last changed it, if it gave one. */
  toolVersion?: string;
  /** That of the documents, once a tool has given `version` or `toolVersion`. */
  version?: number;
  tokenizer: Tokenizer;
  documents: number;
  /** What `replaceAll` was given, unless the index or `toolVersion` has changed since. */
  stamp?: string;
}

/** No method rejects, and each change is made whole or not at all. */
export interface Index<Metadata = unknown> {
  /** Replaces a document with the same id. */
  add(document: Document<Metadata>): Promise<Outcome<void>>;
  addMany(documents: readonly Document<Metadata>[]): Promise<Outcome<void>>;
  /** Makes these the only documents. `stamp` says what they were made from. */
  replaceAll(documents: readonly Document<Metadata>[], stamp?: string): Promise<Outcome<void>>;
  /** The best first. */
  search(query: Query): Promise<Outcome<Hit<Metadata>[]>>;
  /** Gives whether there was such a document. */
  remove(id: string): Promise<Outcome<boolean>>;
  clear(): Promise<Outcome<void>>;
  info(): Promise<Outcome<IndexInfo>>;
  close(): Promise<Outcome<void>>;
}
