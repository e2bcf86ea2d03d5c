export {
  createIndex,
  type Document,
  type Highlight,
  type Hit,
  type Index,
  type IndexInfo,
  type IndexOptions,
  type Query,
  type Tokenizer,
} from '@presetkit/search';
export type { Outcome } from '@presetkit/result';
