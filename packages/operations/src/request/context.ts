import { resolve } from 'node:path';
import type { Redactor } from '@presetkit/core/internal';
import type { Variables } from '@presetkit/disk';
import {
  repositoryRoot,
  type LoaderOptions,
  type LoadOptions,
  type LoadResult,
} from '@presetkit/loader';
import { createLogger, type Logger } from './logger';
import type { Confinement } from './confinement';
import type { Selection } from './selection';

/** Who is asking, and from where. An operation knows nothing else of its transport. */
export interface Context {
  requestId: string;
  /** Gets a load's warnings, and at the level `info`, which tool was chosen. */
  logger: Logger;
  signal: AbortSignal;
  cwd: string;
  /** The root of the repository or the workspace around `cwd`. */
  workspaceRoot: string;
  processEnv: Variables;
  /** The tool to use if the input names none. */
  tool?: LoaderOptions<unknown>;
  /** Told before each step of a long operation. */
  progress?(done: number, total: number, label: string): void;
}

/** What a server and `defineOperation` add to a context. */
export interface ServedContext extends Context {
  confinement?: Confinement;
  /** For a tool's own operation, whose fields may have the names of these. */
  selection?: Selection;
  /** Learns the secrets of each load of the request, and masks all that the request gives. */
  redactor?: Redactor;
  /** Stands in for a new loader's `load`. */
  load?(tool: LoaderOptions<unknown>, request: LoadOptions): Promise<LoadResult<unknown>>;
}

let requests = 0;

/** Fills in a context. By default it is this process's, and logs nothing. */
export function createContext(given: Partial<Context> = {}): Context {
  const cwd = resolve(given.cwd ?? '');
  const requestId =
    given.requestId ?? `${process.pid.toString(36)}-${Date.now().toString(36)}-${++requests}`;
  return {
    ...given,
    requestId,
    logger: (given.logger ?? createLogger(() => undefined, 'error')).child({ requestId }),
    signal: given.signal ?? new AbortController().signal,
    cwd,
    workspaceRoot: given.workspaceRoot ?? repositoryRoot(cwd),
    processEnv: given.processEnv ?? process.env,
  };
}
