import { PresetkitError, type ErrorCategory } from '@presetkit/errors';

const CATEGORIES: Readonly<Record<number, ErrorCategory>> = {
  401: 'auth',
  403: 'permission',
  404: 'not_found',
  408: 'timeout',
  409: 'conflict',
  410: 'not_found',
  429: 'rate_limit',
  504: 'timeout',
};

/** What the server answered. */
interface Answer {
  status: number;
  data: unknown;
  headers: Record<string, string>;
}

/** A call that failed. The message has the route, and none of the values, which may be secret. */
export class ApiError extends PresetkitError {
  /** Absent, like `data` and `headers`, if no answer came. */
  declare readonly status?: number;
  declare readonly data?: unknown;
  declare readonly headers?: Record<string, string>;

  constructor(
    route: string,
    reason: string,
    category: ErrorCategory,
    { cause, answer }: { cause?: unknown; answer?: Answer } = {},
  ) {
    super(
      'REQUEST_FAILED',
      `${route.replace(/\?.*/s, '').replace(/\/\/[^/]*@/, '//')} ${reason}`,
      cause === undefined ? { category } : { category, cause },
    );
    Object.assign(this, answer);
  }
}

export function refused(route: string, answer: Answer): ApiError {
  const category = CATEGORIES[answer.status] ?? (answer.status >= 500 ? 'network' : 'validation');
  return new ApiError(route, `failed with status ${answer.status}`, category, { answer });
}

/** The error for a call whose signal fired. A wrapper that aborts gives its own. */
export function aborted(route: string, { reason }: AbortSignal): ApiError {
  if (reason instanceof ApiError) return reason;
  const isLate = (reason as Error | undefined)?.name === 'TimeoutError';
  return new ApiError(
    route,
    isLate ? 'timed out' : 'was cancelled',
    isLate ? 'timeout' : 'cancelled',
    { cause: reason },
  );
}
