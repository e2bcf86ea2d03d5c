import { PresetkitError } from '@presetkit/errors';
import { failureOf, type Task, type UserCode } from '@presetkit/task';

/** One function on a hook, called the same way however it was tapped. */
export interface Tap {
  /** As errors and `explain` name it: `preprocess hook rename`. */
  name: string;
  /** For a tap from the option `keys`: the one top-level key that it is for. */
  key?: string;
  call(...args: unknown[]): unknown;
}

type AnyFunction = (...args: unknown[]) => unknown;
type Callback = (error?: unknown, value?: unknown) => void;

interface TapInfo {
  name: string;
  type: 'sync' | 'async' | 'promise';
  fn: AnyFunction;
  context?: boolean;
}

/** What the engine uses of a hook. tapable's own types leave out its lists. */
export interface TapableHook {
  taps: TapInfo[];
  interceptors: Record<string, unknown>[];
  isUsed(): boolean;
  callAsync(...args: unknown[]): void;
}

/** Gives the callback's value at once if it comes at once, so that such a tap suits a sync run. */
function callWithCallback(fn: AnyFunction, args: unknown[]): unknown {
  let outcome: { error: unknown; value: unknown } | undefined;
  let callback: Callback = (error, value) => void (outcome = { error, value });
  fn(...args, (error: unknown, value: unknown) => callback(error, value));
  if (outcome?.error) throw outcome.error;
  if (outcome) return outcome.value;
  return new Promise((resolve, reject) => {
    callback = (error, value) => (error ? reject(error) : resolve(value));
  });
}

/** What tapable wants next: a tap to be run, or nothing, since it is done. */
type Turn = { tap: Tap; next: Callback } | { error: unknown; value: unknown };

/**
 * Has tapable call a hook, and so decide the order, when to stop and what the interceptors hear. It calls a twin
 * of the hook, whose taps hand their turn to the engine. That gives each tap its own copy, knows which one changed
 * what, and needs no promise in a sync run.
 */
export class HookDriver {
  private twin: { hook: TapableHook; of: unknown[] } | undefined;
  private turn: Turn | undefined;

  constructor(
    private readonly name: string,
    private readonly hook: TapableHook,
    private readonly createHook: () => TapableHook,
  ) {}

  /** `args` are for the interceptors. `step` runs one tap, and gives its answer. */
  *call(args: () => unknown[], step: (tap: Tap) => Task<unknown>, who: UserCode): Task<unknown> {
    const twin = this.currentTwin();
    const given = twin.interceptors.length > 0 ? args() : this.name === 'options' ? [{}, {}] : [{}];
    const done: Callback = (error, value) => (this.turn = { error, value });
    let turn = this.after(() => twin.callAsync(...given, done));
    while ('tap' in turn) {
      const { tap, next } = turn;
      let answer: unknown;
      try {
        answer = yield* step(tap);
      } catch (error) {
        // An interceptor hears what the tap threw, and the user the error that says where.
        this.after(() => next((error instanceof PresetkitError && error.cause) || error));
        throw error;
      }
      turn = this.after(() => next(undefined, answer));
    }
    if (turn.error) throw failureOf(who, turn.error);
    return turn.value;
  }

  /** tapable goes on to its next turn before it returns, so runs that overlap cannot get each other's. */
  private after(resume: () => void): Turn {
    try {
      resume();
      return this.turn as Turn;
    } catch (error) {
      return { error, value: undefined };
    }
  }

  private currentTwin(): TapableHook {
    const { taps, interceptors } = this.hook;
    const of = [...taps, ...interceptors];
    const { twin } = this;
    if (twin?.of.length === of.length && of.every((one, index) => one === twin.of[index]))
      return twin.hook;
    const hook = this.createHook();
    const originals = new Map(taps.map((tap) => [this.twinOf(tap), tap]));
    hook.taps = [...originals.keys()];
    hook.interceptors = interceptors.map((one) => {
      const { tap } = one as { tap?: AnyFunction };
      const original = (arg: unknown): unknown => originals.get(arg as TapInfo) ?? arg;
      return tap
        ? { ...one, tap: (...args: unknown[]) => tap.apply(one, args.map(original)) }
        : one;
    });
    return (this.twin = { hook, of }).hook;
  }

  private twinOf(info: TapInfo): TapInfo {
    const fn = (...given: unknown[]): void => {
      const call = (...own: unknown[]): unknown => {
        // tapable's deprecated option: an object that one call's taps and interceptors share.
        const args = info.context ? [given[0], ...own] : own;
        return info.type === 'async' ? callWithCallback(info.fn, args) : info.fn(...args);
      };
      const tap = { name: `${this.name} hook ${info.name}`, call };
      this.turn = { tap, next: given.at(-1) as Callback };
    };
    return { ...info, type: 'async', fn };
  }
}
