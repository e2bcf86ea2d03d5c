import { choose, type Answer } from './choose';
import { Evaluator } from './evaluate/evaluator';
import { isSpeltInEntry } from './evidence/content';
import { Exporters } from './evidence/identity';
import { strayFinder, type FindStrays } from './evidence/mutation';
import { Follower, onlyOf, type Holder } from './follow';
import type { Modules } from './program/modules';
import { Program } from './program/program';
import { withinBudget } from './shapes/budget';
import { isIndex } from './shapes/keys';
import type { Place, Shape } from './shapes/shape';

/** What key paths start from: a module's main export, all its exports, or the arguments of its call on a line. */
export type Start = 'main' | 'exports' | { line: number };

export interface Trace {
  file: string;
  /** Absent unless the evidence singles out one place. */
  offset?: number;
  /** The files from the first to `file`. */
  through: string[];
}

/** The holders that were worked out, by key path. One that ran out of steps has none. */
interface Known {
  value: unknown;
  holder: Holder | undefined;
  below: Map<string, Known>;
}

/** Says where the values of one module are written, in it or in the modules that it was made from. */
export class Tracer {
  private readonly program: Program;
  private readonly evaluator: Evaluator;
  private readonly follower: Follower;
  private readonly findStrays: FindStrays;
  private readonly roots = new Map<string, Known>();

  /** The extension of `name` says what language `file` is in. */
  constructor(file: string, modules: Modules, name = file) {
    const program = (this.program = new Program(file, name, modules));
    const evaluator = (this.evaluator = new Evaluator(program));
    this.follower = new Follower(program, evaluator, new Exporters(program));
    this.findStrays = strayFinder(program, evaluator);
  }

  /** `values[n]` is the value at the first `n` keys, if that is known. The very objects tell more than copies do. */
  trace(start: Start, path: readonly string[], values: readonly unknown[]): Trace {
    const { entry } = this.program;
    const answer = withinBudget(() => this.answer(start, path, values)) ?? { file: entry };
    return { ...answer, through: this.program.chainTo(answer.file) };
  }

  private answer(
    start: Start,
    path: readonly string[],
    values: readonly unknown[],
  ): Answer | undefined {
    const [key = '', value] = [path.at(-1), values[path.length]];
    const holder = this.holderAt(start, path.slice(0, -1), values);
    const answer = holder && choose(holder, key, value, this.findStrays, this.program.entry);
    if (answer?.offset !== undefined) return answer;
    if (!isIndex(key))
      return isSpeltInEntry(key, value, this.program, this.evaluator) ? undefined : answer;
    if (Object(value) !== value) return answer;
    // An item has no key, so its literal's own place will do.
    const { options = [], file } = this.holderAt(start, path, values) ?? {};
    const [only] = options.filter(({ isSure }) => isSure).map(({ shape }) => shape);
    const place = onlyOf(
      options.flatMap(({ shape }): Place[] =>
        'place' in shape && shape.place ? [shape.place] : [],
      ),
    );
    return (only?.kind !== 'unknown' && only && place) || (file ? { file } : answer);
  }

  private holderAt(
    start: Start,
    path: readonly string[],
    values: readonly unknown[],
  ): Holder | undefined {
    const { follower, program } = this;
    const step = (
      from: Map<string, Known>,
      key: string,
      value: unknown,
      work: () => Holder | undefined,
    ): Known => {
      let known = from.get(key);
      if (known && Object.is(known.value, value)) return known;
      from.set(key, (known = { value, holder: undefined, below: new Map() }));
      known.holder = work();
      return known;
    };
    let known = step(this.roots, JSON.stringify(start), values[0], () =>
      follower.start(this.shapesAt(start), values[0], program.entry),
    );
    for (const [depth, key] of path.entries()) {
      const { holder, below } = known;
      known = step(
        below,
        key,
        values[depth + 1],
        () => holder && follower.next(holder, key, values[depth + 1]),
      );
    }
    return known.holder;
  }

  private shapesAt(start: Start): Shape[] {
    const { evaluator, program } = this;
    if (start === 'main') return evaluator.mainOf(program.entry);
    if (start === 'exports') return evaluator.exportsOf(program.entry);
    const unit = program.unit(program.entry);
    return (unit?.outline.calls ?? []).flatMap(
      ({ node: { callee, arguments: args }, in: fn }): Shape[] => {
        const isThere =
          Number(callee.loc?.end.line) <= start.line &&
          start.line <= Number(args[0]?.loc?.start.line);
        return unit && isThere
          ? [{ kind: 'list', parts: evaluator.partsOf(args, evaluator.frameOf(unit, fn)) }]
          : [];
      },
    );
  }
}
