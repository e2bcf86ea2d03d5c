export { daemonPaths, type DaemonPaths } from './address';
export { isDaemonAlive } from './parts/alive';
export { requestJson, type RequestOptions } from './parts/client';
export { checkHealth, type Health, type HealthCheck } from './parts/health';
export {
  createLifecycle,
  type Lifecycle,
  type LifecycleOptions,
  type LifecycleState,
} from './parts/lifecycle';
export { acquireLock, type InstanceLock } from './parts/lock';
export type { JsonRequest, JsonServer, ServerOptions } from './parts/server';
export { serveJson, type OperationServerOptions } from './serve';

// For presetkit's own packages.
export { askDaemon, daemonStatus, startDaemon, stopDaemon, type DaemonStatus } from './control';
export { runDaemon, type DaemonOptions } from './daemon';
export { Service, SERVICE_OPTIONS, type ServiceOptions } from './service';
export { outcomeOf } from './parts/protocol';
