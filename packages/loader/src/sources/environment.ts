import type { Variables } from '@presetkit/disk';
import type { Task } from '@presetkit/task';
import type { Loading } from './loading';
import { isRead, type VariableNaming } from './variable-names';
import { writeVariables, type Variable } from './variables';

/** The tool's own variables. */
export function variablesIn(processEnv: Variables, naming: VariableNaming): Variable[] {
  const isAnyCase = process.platform === 'win32';
  const variables: Variable[] = [];
  // Of `process.env`, `Object.keys` would look up every variable.
  for (const given of Object.getOwnPropertyNames(processEnv)) {
    const name = isAnyCase && !isRead(naming, given) ? given.toUpperCase() : given;
    const value = isRead(naming, name) ? processEnv[given] : undefined;
    if (value !== undefined) variables.push({ name, value, source: `env ${name}` });
  }
  return variables;
}

export function* addVariables(loading: Loading, naming: VariableNaming): Task<void> {
  // Even if none is set, as when a lock is made: the config's code may read such a file itself.
  if (naming.files) loading.builder.expectSecrets(() => []);
  const variables = variablesIn(loading.processEnv, naming);
  if (variables.length > 0) yield* writeVariables(loading, naming, variables);
}
