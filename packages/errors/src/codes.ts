export const CATEGORIES = {
  validation: { exitCode: 1, httpStatus: 400 },
  not_found: { exitCode: 2, httpStatus: 404 },
  conflict: { exitCode: 3, httpStatus: 409 },
  permission: { exitCode: 4, httpStatus: 403 },
  timeout: { exitCode: 5, httpStatus: 504 },
  rate_limit: { exitCode: 6, httpStatus: 429 },
  network: { exitCode: 7, httpStatus: 503 },
  internal: { exitCode: 8, httpStatus: 500 },
  auth: { exitCode: 9, httpStatus: 401 },
  cancelled: { exitCode: 130, httpStatus: 499 },
} as const;

/** The broad kind of a failure, which decides its exit code and HTTP status. */
export type ErrorCategory = keyof typeof CATEGORIES;

export const CODES = {
  PRESET_NOT_FOUND: 'not_found',
  PLUGIN_NOT_FOUND: 'not_found',
  CONFIG_NOT_FOUND: 'not_found',
  LOAD_FAILED: 'validation',
  PARSE_FAILED: 'validation',
  INVALID_CONFIG: 'validation',
  INVALID_OPTIONS: 'validation',
  HOOK_FAILED: 'validation',
  CYCLE: 'validation',
  CODE_NOT_ALLOWED: 'permission',
  ASYNC_IN_SYNC: 'validation',
  LIMIT_EXCEEDED: 'validation',
  REQUEST_FAILED: 'network',
  KEY_NOT_FOUND: 'not_found',
  TOOL_NOT_FOUND: 'not_found',
  SCHEMA_NOT_FOUND: 'not_found',
  LOCK_NOT_FOUND: 'not_found',
  LOCK_MISMATCH: 'conflict',
  ALREADY_EXISTS: 'conflict',
  UNSUPPORTED_VERSION: 'validation',
  WRITE_FAILED: 'internal',
  NOT_LOADED: 'conflict',
  CLOSED: 'conflict',
  SAVE_CONFLICT: 'conflict',
  CANNOT_SAVE: 'validation',
  INDEX_DAMAGED: 'internal',
  OUTSIDE_ROOT: 'permission',
  UNSAFE_FOLDER: 'permission',
  ALREADY_RUNNING: 'conflict',
  BAD_REQUEST: 'validation',
  UNKNOWN_OPERATION: 'not_found',
  BUSY: 'rate_limit',
  CONNECTION_REFUSED: 'network',
  STALE_SOCKET: 'network',
  PROTOCOL_ERROR: 'network',
  TIMEOUT: 'timeout',
  CANCELLED: 'cancelled',
  INTERNAL: 'internal',
} as const satisfies Record<string, ErrorCategory>;

/** The stable name of a failure. Later releases may add codes. */
export type ErrorCode = keyof typeof CODES;

export function isCategory(name: unknown): name is ErrorCategory {
  return typeof name === 'string' && Object.hasOwn(CATEGORIES, name);
}
