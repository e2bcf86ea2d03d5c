import { existsSync } from 'node:fs';
import { access } from 'node:fs/promises';
import type { Variables } from '@presetkit/disk';
import { PresetkitError } from '@presetkit/errors';
import type { Confinement } from '@presetkit/operations';
import { addressOf } from './address';
import { checkHealth, type Health } from './parts/health';
import { createLifecycle, type Lifecycle } from './parts/lifecycle';
import { acquireLock } from './parts/lock';
import { serveJson } from './parts/server';
import { Pool } from './pool/pool';
import { outcomeOf } from './parts/protocol';
import { route } from './routes';

/** Set by the build. */
declare const PRESETKIT_VERSION: string;

const REACH_CHECK_MS = 10_000;

export interface DaemonOptions extends Confinement {
  workers?: number;
  /** For one request, in milliseconds. */
  timeout?: number;
  /** Says where the runtime folder is. No request sees it. */
  processEnv: Variables;
}

export interface DaemonHealth extends Health {
  pid: number;
  version: string;
  root: string;
  socket: string;
  uptimeSeconds: number;
  workers: number;
  waiting: number;
}

/** Serves in this process, and resolves when it has stopped. */
export async function runDaemon(
  options: DaemonOptions,
  onReady: (health: DaemonHealth) => void,
): Promise<void> {
  const { workers = 4, timeout = 30_000, processEnv, ...confinement } = options;
  const { root } = confinement;
  const address = addressOf(root, processEnv);
  const pool = new Pool({ confinement, size: workers, timeout });

  async function health(): Promise<DaemonHealth> {
    const report = {
      ...(await checkHealth({ root: () => access(root), queue: () => pool.hasRoom })),
      pid: process.pid,
      version: PRESETKIT_VERSION,
      root,
      socket: address.socket,
      uptimeSeconds: Math.round(process.uptime()),
      ...pool.load,
    };
    if (report.healthy) return report;
    throw new PresetkitError('INTERNAL', 'The daemon is not healthy', {
      category: 'network',
      data: report,
    });
  }

  async function start(lifecycle: Lifecycle): Promise<void> {
    const stop = (): void => void lifecycle.stop().catch(() => process.exit(1));
    const lock = acquireLock({ path: address.lock, socket: address.socket });
    lifecycle.onShutdown(lock.release);
    // After the lock, since on Windows the name is only then settled.
    const { socket } = address;
    const served = { confinement, pool, health, stop: () => void setImmediate(stop) };
    lifecycle.onShutdown(() => pool.close());
    // A tool that cannot be loaded fails the start, and not every request.
    if (confinement.selection?.tool)
      outcomeOf(await pool.run({ operation: 'locations', input: {}, cwd: root, processEnv }));
    const server = await serveJson({ socket, handle: (request) => route(served, request) });
    lifecycle.onShutdown(() => Promise.all([server.close(), pool.close()]));
    // A logout may empty the runtime folder, and nobody could then reach this process, even to stop it.
    const timer = setInterval(() => {
      if (lock.isHeld && (process.platform === 'win32' || existsSync(socket))) return;
      // Closing the server would remove the socket of a daemon that has started since.
      void pool.close().then(() => (lock.release(), process.kill(process.pid, 'SIGKILL')));
    }, REACH_CHECK_MS);
    lifecycle.onShutdown(() => clearInterval(timer));
  }

  const lifecycle = createLifecycle({ start });
  const stopped = new Promise<void>((done) => lifecycle.onShutdown(() => done()));
  await lifecycle.start();
  onReady(await health());
  await stopped;
}
