import { CATEGORIES, CODES, isCategory, type ErrorCategory, type ErrorCode } from './codes';
import { describeThrown } from './describe';
import type { ErrorDetails, Issue } from './details';
import type { Key } from './key-path';
import { formatMessage } from './message';

const BRAND = Symbol.for('presetkit.error');
const FIELDS = ['file', 'line', 'column', 'path', 'via', 'hint', 'issues'] as const;

function defined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

/** Every failure that presetkit reports. The message alone is enough to fix the problem. */
export class PresetkitError extends Error {
  readonly code: ErrorCode;
  readonly category: ErrorCategory;
  /** The message's first line. */
  declare readonly summary: string;
  declare readonly file?: string;
  declare readonly line?: number;
  declare readonly column?: number;
  declare readonly path?: Key[];
  /** The sources that led to the fault, outermost first, ending in the one that holds it. */
  declare readonly via?: string[];
  declare readonly hint?: string;
  /** For a schema failure: every bad value, and who set it. */
  declare readonly issues?: Issue[];
  /** All that the error was made from, besides `code` and `summary`. */
  declare readonly details: Readonly<ErrorDetails>;

  /** A code of your own has the category `internal`, unless `details` gives another. */
  constructor(code: ErrorCode | (string & {}), summary: string, details: ErrorDetails = {}) {
    super(formatMessage(summary, details), 'cause' in details ? { cause: details.cause } : {});
    this.code = code as ErrorCode;
    this.category = [details.category, CODES[this.code]].find(isCategory) ?? 'internal';
    Object.defineProperties(this, { summary: { value: summary }, details: { value: details } });
    Object.assign(this, defined(Object.fromEntries(FIELDS.map((name) => [name, details[name]]))));
  }

  static {
    // A bundler may rename the class, and Node prints that name for an uncaught error.
    Object.defineProperty(this, 'name', { value: 'PresetkitError' });
    Object.defineProperties(this.prototype, {
      name: { value: 'PresetkitError', writable: true, configurable: true },
      [BRAND]: { value: true },
    });
  }

  /** `instanceof` holds across realms and across installed copies of presetkit. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== PresetkitError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === 'object' && value !== null && BRAND in value;
  }

  /** The exit code for a command that fails with this error. */
  get exitCode(): number {
    return CATEGORIES[this.category].exitCode;
  }

  /** The status for an HTTP request that fails with this error. */
  get httpStatus(): number {
    return CATEGORIES[this.category].httpStatus;
  }

  /** A new error that also has those of `context`'s details which this one lacks. */
  with(context: ErrorDetails): PresetkitError {
    return new PresetkitError(this.code, this.summary, { ...context, ...defined(this.details) });
  }

  toJSON(): Record<string, unknown> {
    const { code, category, message } = this;
    const fields = Object.fromEntries(FIELDS.map((name) => [name, this[name]]));
    return { code, category, message, ...defined(fields), ...this.details.data };
  }
}

/** Anything else that is thrown this far is a fault in presetkit. */
export function asError(cause: unknown): PresetkitError {
  return cause instanceof PresetkitError
    ? cause
    : new PresetkitError('INTERNAL', `Unexpected failure: ${describeThrown(cause)}`, { cause });
}
