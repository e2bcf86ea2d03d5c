// A child process of the pool. It answers one job at a time.
import { Worker } from 'node:worker_threads';
import { asError } from '@presetkit/errors';
import {
  createContext,
  createLogger,
  READING,
  type Confinement,
  type LogRecord,
  type ServedContext,
} from '@presetkit/operations';
import { Libraries } from '../pool/libraries';
import { WarmConfigs } from '../pool/warm-configs';
import { failureOf, type Job, type Reply } from '../parts/protocol';

// A config finds the process as a command would: it must not take it for one with a parent to talk to.
const send = process.send?.bind(process);
delete process.send;
const [cwd, variables] = [process.cwd(), { ...process.env }];

/** Undoes what the last config did to the process. */
function restore(): void {
  for (const name of Object.keys(process.env))
    if (!Object.hasOwn(variables, name)) delete process.env[name];
  Object.assign(process.env, variables);
  process.chdir(cwd);
}

const configs = new WarmConfigs();
const libraries = new Libraries(cwd);
let hasAnswered = false;

async function answer(job: Job & { confinement: Confinement }): Promise<Reply> {
  if (hasAnswered && libraries.haveChanged) return { isStale: true, log: [] };
  restore();
  const { operation, input, confinement, log: level = 'error' } = job;
  const log: LogRecord[] = [];
  const context: ServedContext = {
    ...createContext({
      cwd,
      workspaceRoot: confinement.root,
      processEnv: variables,
      logger: createLogger((record) => log.push(record), level),
    }),
    confinement,
    load: (tool, request) => configs.load(tool, request),
  };
  const outcome = await READING.get(operation)?.(input as never, context);
  hasAnswered = true;
  libraries.noteLoaded();
  return outcome?.isErr()
    ? { failure: failureOf(outcome.error), log }
    : { value: outcome?.unwrap(), log };
}

process.on('message', (job: Job & { confinement: Confinement }) => {
  // Without this, a promise that never settles would be waited for until the time-out.
  process.channel?.unref();
  void answer(job)
    .then((reply) => send?.(reply))
    .catch((error: unknown) => send?.({ failure: failureOf(asError(error)), log: [] }))
    .finally(() => process.channel?.ref());
});
// With the processes that its configs have started.
const GROUP = process.platform === 'win32' ? process.pid : -process.pid;
process.on('disconnect', () => process.kill(GROUP, 'SIGKILL'));

// In a thread of its own, so that it also ends a config that loops for ever once the pool is killed.
const WATCHDOG = `setInterval(() => process.ppid === ${process.ppid} || process.kill(${GROUP}, 'SIGKILL'), 1000)`;
new Worker(WATCHDOG, { eval: true, env: {}, execArgv: [] }).unref();
