import { describeValue, didYouMean, is, PresetkitError } from '@presetkit/errors';
import { folderOf, READING, type Confinement } from '@presetkit/operations';
import type { JsonRequest } from './parts/server';
import type { Pool } from './pool/pool';
import { outcomeOf, type Job } from './parts/protocol';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

export interface Served {
  confinement: Confinement;
  pool: Pool;
  health(): Promise<unknown>;
  stop(): void;
}

const bad = (summary: string): PresetkitError => new PresetkitError('BAD_REQUEST', summary);

/** The name in `POST /v1/NAME`, and for any other request an empty one. */
export function operationOf({ method, path }: JsonRequest): string {
  return (method === 'POST' && /^\/v1\/([\w-]+)$/.exec(path)?.[1]) || '';
}

export function inputOf(body: unknown = {}): Record<string, unknown> {
  if (!is.object[1](body)) throw bad(`The body must be an object, not ${describeValue(body)}`);
  return body;
}

function jobOf(operation: string, body: unknown, confinement: Confinement): Job {
  const { cwd = '', processEnv = {}, ...input } = inputOf(body) as Partial<Job>;
  if (typeof cwd !== 'string' || cwd.includes('\0')) throw bad('"cwd" must be a path');
  const isVariable = ([name, value]: [string, unknown]): boolean =>
    /^=?[^=\0]+$/.test(name) && !String(value).includes('\0');
  if (!is.variables[1](processEnv) || !Object.entries(processEnv).every(isVariable))
    throw bad('"processEnv" must be an object of variables, each a string');
  return {
    operation,
    input,
    processEnv,
    cwd: folderOf({ cwd }, { cwd: confinement.root, confinement }),
  };
}

function unknown({ method, path }: JsonRequest): PresetkitError {
  const names = [...READING.keys()];
  return new PresetkitError('UNKNOWN_OPERATION', `There is no ${method} ${path}`, {
    notes: [`there are GET /health, POST /stop, and POST /v1/ with ${names.join(', ')}`],
    hint: method === 'POST' ? didYouMean(path.replace(/^.*\//, ''), names) : undefined,
  });
}

export async function route(
  { confinement, pool, health, stop }: Served,
  request: JsonRequest,
): Promise<unknown> {
  const { method, path, query, body, signal } = request;
  if (method === 'GET' && path === '/health') return health();
  if (method === 'POST' && path === '/stop') return (stop(), { pid: process.pid });
  const operation = operationOf(request);
  if (!READING.has(operation)) throw unknown(request);
  const job = jobOf(operation, body, confinement);
  // The command asks for the whole reply, whose shape only its own version knows.
  if (query.client === undefined) return outcomeOf(await pool.run(job, signal));
  if (query.client !== PRESETKIT_VERSION)
    throw new PresetkitError(
      'PROTOCOL_ERROR',
      `The daemon is presetkit ${PRESETKIT_VERSION}, and this is ${query.client}`,
    );
  return pool.run({ ...job, log: query.log === 'debug' ? 'debug' : 'info' }, signal);
}
