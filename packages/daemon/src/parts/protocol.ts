import { isCategory, PresetkitError, type ErrorCode, type ErrorDetails } from '@presetkit/errors';
import type { Logger, LogRecord } from '@presetkit/operations';

/** An operation to run, in a folder that is a real path, with these variables and no others. */
export interface Job {
  operation: string;
  input: object;
  cwd: string;
  processEnv: Readonly<Record<string, string | undefined>>;
  /** The least level that is logged. */
  log?: LogRecord['level'];
}

/** An error with all that its message is made from, so that another process can make it again. */
export interface Failure {
  code: ErrorCode;
  summary: string;
  details: ErrorDetails;
}

export interface Reply {
  value?: unknown;
  failure?: Failure;
  /** The worker did not run the job, and must give way to a new one. */
  isStale?: boolean;
  log: LogRecord[];
}

export function failureOf({
  code,
  summary,
  details: { cause, ...details },
}: PresetkitError): Failure {
  return { code, summary, details };
}

export function errorOf({ code, summary, details }: Failure): PresetkitError {
  return new PresetkitError(code, summary, details);
}

/** Hands a reply's log to `logger`, and gives its value or throws its failure. */
export function outcomeOf({ value, failure, log }: Reply, logger?: Logger): unknown {
  for (const { level, message, time, ...fields } of log) logger?.[level](message, fields);
  if (failure) throw errorOf(failure);
  return value;
}

/** The reverse of an error's `toJSON`. */
export function errorFromJson(json: unknown): PresetkitError | undefined {
  const { code, category, message, file, line, column, path, via, hint, issues, ...data } = (json ??
    {}) as ErrorDetails & Record<string, unknown>;
  if (typeof code !== 'string' || typeof message !== 'string' || !isCategory(category))
    return undefined;
  const details = {
    category,
    file,
    line,
    column,
    path,
    via,
    hint,
    issues,
    ...(Object.keys(data).length > 0 && { data }),
  };
  try {
    return Object.assign(
      new PresetkitError(code as ErrorCode, message.split('\n')[0] ?? '', details),
      { message },
    );
  } catch {
    // Its fields are not those of one of ours.
    return undefined;
  }
}
