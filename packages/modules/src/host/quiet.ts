/** What Node says of the way in which presetkit loads a config, and that its user cannot act on. */
const NOISE =
  /stripTypeScriptTypes|loading ES Module .* using require\(\)|Module type of .* is not specified|"main" (or "exports" )?field (defined|set to)/s;

let depth = 0;
let restore: (() => void) | undefined;

/** Drops those warnings, and no others, until the function that it gives is called. */
export function muteNoise(): () => void {
  if (depth++ === 0) {
    const { emitWarning } = process;
    const filter = (...args: unknown[]): void => {
      if (depth === 0 || !NOISE.test(String(args[0]))) Reflect.apply(emitWarning, process, args);
    };
    process.emitWarning = filter;
    restore = () => void (process.emitWarning === filter && (process.emitWarning = emitWarning));
  }
  return () => void (--depth === 0 && restore?.());
}

export function quietly<T>(work: () => T): T {
  const unmute = muteNoise();
  try {
    return work();
  } finally {
    unmute();
  }
}

/** Node 20 gives the error of an imported CommonJS module twice: to the caller, and as an unhandled rejection. This drops the second. */
export function muteEcho(error: unknown): void {
  const { emit } = process;
  let isOver = false;
  const filter = (...args: unknown[]): boolean =>
    (!isOver && args[0] === 'unhandledRejection' && args[1] === error) ||
    (Reflect.apply(emit, process, args) as boolean);
  Object.assign(process, { emit: filter });
  setImmediate(() => {
    isOver = true;
    if (Reflect.get(process, 'emit') === filter) process.emit = emit;
  });
}
