import { formatPath, limitExceeded, PresetkitError } from '@presetkit/errors';
import { computeOf } from '@presetkit/merge-deep';
import { asyncInSync, failureOf, isThenable, type Task, type UserCode } from '@presetkit/task';
import { expand } from './expand';
import { Budget, Reader } from './reader';
import { Slot, withSlots } from './slots';
import type { Host, Settled } from './types';

type Outcome = NonNullable<Slot['outcome']>;

/** One try at working out a slot. */
interface Attempt {
  slot: Slot;
  reader: Reader;
  /** What its function gave, if that must be waited for. */
  promise?: Promise<unknown>;
  /** Why it cannot go on. It is kept here, since the function may catch what is thrown. */
  stop?: Error;
}

/** Ends a function that reads a value which is still to come. It is called again once that is there. */
const NOT_YET = new Error('This value is still being waited for');

/** Works out each slot once, and the slots that it reads before it. */
class Settler {
  readonly slots: Slot[] = [];
  private readonly root: unknown;
  private readonly budget: Budget;
  /** What is being worked out. Each has read the next. */
  private readonly chain: Attempt[] = [];

  constructor(
    config: unknown,
    private readonly host: Host,
  ) {
    this.root = withSlots(config, [], this.slots, host);
    this.budget = new Budget(host.limits);
  }

  *complete(slot: Slot): Task<void> {
    const { chain } = this;
    for (let next: Slot | undefined = slot; next && !slot.outcome; next = chain.pop()?.slot) {
      try {
        this.force(next);
      } catch (error) {
        if (error !== NOT_YET) throw error;
        while (chain.at(-1)?.promise) yield* this.wait(chain.at(-1) as Attempt);
      }
    }
  }

  /** A slot's final value. It must be called once all slots are complete. */
  result(slot: Slot): Settled {
    const reader = new Reader(this.root, this.host, new Budget(this.host.limits), (one) =>
      this.force(one),
    );
    const value = this.located(slot, () => reader.whole(reader.at(slot.path), slot.path));
    return {
      path: slot.path,
      written: slot.written,
      value,
      uses: slot.outcome?.uses ?? [],
      variables: reader.inputs.variables,
    };
  }

  private *wait(attempt: Attempt): Task<void> {
    const { promise } = attempt;
    let value: unknown;
    try {
      value = yield promise as Promise<unknown>;
    } catch (cause) {
      attempt.stop ??= failureOf(this.codeOf(attempt.slot), cause);
    }
    attempt.promise = undefined;
    try {
      this.finish(attempt, value);
    } catch (error) {
      if (error !== NOT_YET) throw error;
    }
  }

  private force(slot: Slot): Outcome {
    if (slot.outcome) return slot.outcome;
    this.checkChain(slot);
    const reader = new Reader(this.root, this.host, this.budget, (other) => {
      // A function that the value holds may read the config at any later time.
      if (slot.outcome) return this.force(other);
      try {
        if (attempt.stop) throw attempt.stop;
        return this.force(other);
      } catch (error) {
        throw (attempt.stop = error as Error);
      }
    });
    const attempt: Attempt = { slot, reader };
    this.chain.push(attempt);
    const { written, path } = slot;
    const compute = computeOf(written);
    this.located(slot, () => this.budget.spend(undefined));
    if (compute) return this.finish(attempt, this.call(attempt, compute));
    return this.store(
      attempt,
      this.located(slot, () => expand(written as string, path, reader, this.host)),
    );
  }

  private call(attempt: Attempt, compute: (config: never) => unknown): unknown {
    const who = this.codeOf(attempt.slot);
    let value: unknown;
    try {
      value = compute(attempt.reader.view() as never);
    } catch (cause) {
      throw attempt.stop ?? failureOf(who, cause);
    }
    if (!isThenable(value)) return value;
    const promise = Promise.resolve(value);
    // If it is stopped, nobody waits for it, and its rejection must not end the process.
    promise.catch(() => undefined);
    if (this.host.sync) throw asyncInSync(`${who.name} gave a promise`, who.details?.());
    if (!attempt.stop) attempt.promise = promise;
    throw attempt.stop ?? NOT_YET;
  }

  /** Takes what a function gave. Copying that reads the parts of the config that are in it. */
  private finish(attempt: Attempt, given: unknown): Outcome {
    const { host } = this;
    const { slot, stop } = attempt;
    if (stop) throw stop;
    const copy = this.located(slot, () => host.finish(slot.path, host.copyAndCheck(given), false));
    const inner = { ...host, references: false };
    return this.store(attempt, copy, withSlots(copy, slot.path, this.slots, inner, slot.depth + 1));
  }

  private store({ slot, reader }: Attempt, given: unknown, value = given): Outcome {
    this.chain.pop();
    this.host.learn(slot.path, given, reader.secretsIn(given, slot.path));
    return (slot.outcome = { ...reader.inputs, value });
  }

  private checkChain(slot: Slot): void {
    const { valueDepth } = this.host.limits;
    const start = this.chain.findIndex((attempt) => attempt.slot === slot);
    if (start >= 0) {
      const keys = [...this.chain.slice(start), { slot }].map((one) => formatPath(one.slot.path));
      throw new PresetkitError('CYCLE', `These values depend on each other: ${keys.join(' → ')}`, {
        ...this.host.placeOf(slot.path),
        hint: 'Give one of them a plain value.',
      });
    }
    if (this.chain.length < valueDepth && slot.depth <= valueDepth) return;
    const summary = `A value depends on others through more than ${valueDepth} steps`;
    throw limitExceeded('valueDepth', summary, this.host.placeOf(slot.path));
  }

  private codeOf({ path }: Slot): UserCode {
    const name = `The deferred value of "${formatPath(path)}"`;
    return { name, code: 'LOAD_FAILED', details: () => this.host.placeOf(path) };
  }

  /** Gives the slot's place to an error that has none. */
  private located<T>({ path }: Slot, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof PresetkitError) || error.via) throw error;
      throw new PresetkitError(error.code, error.summary, {
        ...error.details,
        ...this.host.placeOf(path),
      });
    }
  }
}

/** Works out the deferred values and the references of a config, which it leaves as it is. */
export function* settle(config: unknown, host: Host): Task<Settled[]> {
  const settler = new Settler(config, host);
  const written = [...settler.slots];
  // The list grows if a function gives deferred values of its own.
  for (const slot of settler.slots) yield* settler.complete(slot);
  return written.map((slot) => settler.result(slot));
}
