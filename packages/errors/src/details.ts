import type { ErrorCategory } from './codes';
import type { Key } from './key-path';

/** A place in a file. Lines and columns count from 1. */
export interface Place {
  file?: string;
  line?: number;
  column?: number;
}

/** One reason why a value failed its schema, and the layer that set that value. */
export interface Issue extends Place {
  path: Key[];
  message: string;
  source?: string;
  via?: string[];
  hint?: string;
}

/** What is known about a failure besides its code and its first line. */
export interface ErrorDetails extends Place {
  /** Replaces the category that the code implies. */
  category?: ErrorCategory;
  /** The key path of the value at fault. */
  path?: Key[];
  /** The sources that led to the fault, outermost first, ending in the one that holds it. */
  via?: string[];
  /** Further facts, one a line. */
  notes?: string[];
  /** What to do about it. */
  hint?: string;
  issues?: Issue[];
  cause?: unknown;
  /** More fields for `toJSON`, such as the changes behind a `LOCK_MISMATCH`. */
  data?: Readonly<Record<string, unknown>>;
  /** The folder against which the message shortens file names. */
  cwd?: string;
}
