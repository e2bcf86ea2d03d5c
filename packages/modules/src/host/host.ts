// Code that V8 takes from a cache cannot import(), and neither can what it evals. So in the root
// package this is a file of its own, which Node loads.

export function importModule(url: string): Promise<unknown> {
  return import(url);
}

/** Unlike node:vm, eval stays in this realm, so under Jest a RegExp is still a RegExp and process.env is the test's own. */
export function evalGlobally(code: string): unknown {
  return (0, eval)(code);
}
