import { MASK } from '@presetkit/core/internal';
import { display } from '../values/display';

const LEVELS = ['debug', 'info', 'warn', 'error'] as const;
const SECRET_NAME = /passw|secret|token|credential|authorization|api.?key|private.?key/i;

type Level = (typeof LEVELS)[number];
type Fields = Record<string, unknown>;

export interface LogRecord extends Fields {
  time: string;
  level: Level;
  message: string;
}

export interface Logger extends Record<Level, (message: string, fields?: Fields) => void> {
  /** A logger whose records also have these fields, and which keeps the secrets it learns to itself. */
  child(fields: Fields): Logger;
  /** From now on, every string of a record passes through `clean`. */
  maskWith(clean: (text: string) => string): void;
}

function build(
  write: (record: LogRecord) => void,
  least: Level,
  own: Fields,
  cleaners: ((text: string) => string)[],
): Logger {
  const masked = (value: unknown): unknown => {
    if (typeof value === 'string') return cleaners.reduce((text, clean) => clean(text), value);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(masked);
    return Object.fromEntries(
      Object.entries(value).map(([key, inner]) => [
        key,
        SECRET_NAME.test(key) ? MASK : masked(inner),
      ]),
    );
  };
  const at =
    (level: Level) =>
    (message: string, fields?: Fields): void => {
      if (LEVELS.indexOf(level) < LEVELS.indexOf(least)) return;
      write({
        ...(masked(display({ ...own, ...fields })) as Fields),
        time: new Date().toISOString(),
        level,
        message: masked(message) as string,
      });
    };
  return {
    debug: at('debug'),
    info: at('info'),
    warn: at('warn'),
    error: at('error'),
    child: (fields) => build(write, least, { ...own, ...fields }, [...cleaners]),
    maskWith: (clean) => void cleaners.push(clean),
  };
}

/** Makes a logger of JSON-safe records. It masks a loaded config's secrets, and fields with names like `token`. */
export function createLogger(write: (record: LogRecord) => void, level: Level = 'info'): Logger {
  return build(write, level, {}, []);
}
