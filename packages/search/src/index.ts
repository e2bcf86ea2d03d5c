export { createIndex } from './create-index';
export type {
  Document,
  Highlight,
  Hit,
  Index,
  IndexInfo,
  IndexOptions,
  Query,
  Tokenizer,
} from './types';
