import { checkOptions, describeThrown, describeValue, invalidOption, is } from '@presetkit/errors';
import { MILLISECONDS, within } from './deadline';

/** Fails by throwing, by giving `false`, or by taking too long. */
export type HealthCheck = () => unknown;

export interface Health {
  healthy: boolean;
  checks: Record<string, { healthy: boolean; ms: number; message?: string }>;
}

/** Runs the checks side by side. Each has `timeout` milliseconds, by default 2,000. */
export async function checkHealth(
  checks: Readonly<Record<string, HealthCheck>>,
  options: { timeout?: number } = {},
): Promise<Health> {
  checkOptions('checkHealth', options, { timeout: MILLISECONDS });
  if (!is.object[1](checks) || !Object.values(checks).every(is.function[1]))
    throw invalidOption(`checkHealth takes an object of functions, not ${describeValue(checks)}`);
  const results = await Promise.all(
    Object.entries(checks).map(async ([name, check]) => {
      const start = performance.now();
      const message = await within(options.timeout ?? 2000, 'The check', check).then(
        (verdict) => (verdict === false ? 'The check gave false' : undefined),
        describeThrown,
      );
      const ms = Math.round(performance.now() - start);
      return [
        name,
        message === undefined ? { healthy: true, ms } : { healthy: false, ms, message },
      ] as const;
    }),
  );
  return {
    healthy: results.every(([, { healthy }]) => healthy),
    checks: Object.fromEntries(results),
  };
}
