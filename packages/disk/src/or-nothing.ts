/** What `work` gives, or `undefined` if it throws: for questions to which a failure means "not there". */
export function orNothing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
