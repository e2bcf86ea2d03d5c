export { requestJson, type RequestOptions } from './parts/client';
export { checkHealth, type Health, type HealthCheck } from './parts/health';
export {
  createLifecycle,
  type Lifecycle,
  type LifecycleOptions,
  type LifecycleState,
} from './parts/lifecycle';
export { acquireLock, type InstanceLock } from './parts/lock';
export { serveJson, type JsonRequest, type JsonServer, type ServerOptions } from './parts/server';

// For presetkit's own packages.
export { askDaemon, daemonStatus, startDaemon, stopDaemon, type DaemonStatus } from './control';
export { runDaemon, type DaemonOptions } from './daemon';
export { Pool } from './pool/pool';
export { outcomeOf } from './parts/protocol';
export { MILLISECONDS } from './parts/deadline';
