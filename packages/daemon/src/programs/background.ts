// The daemon, as `startDaemon` leaves it running. It says how its start went, and lets go of its parent.
import { asError } from '@presetkit/errors';
import { runDaemon, type DaemonOptions } from '../daemon';
import { failureOf, type Reply } from '../parts/protocol';

function report(reply: Reply): void {
  process.send?.(reply, undefined, {}, () => process.connected && process.disconnect());
}

process.once('message', (options: DaemonOptions) => {
  runDaemon(options, () => report({ log: [] })).catch((error: unknown) =>
    report({ failure: failureOf(asError(error)), log: [] }),
  );
});
