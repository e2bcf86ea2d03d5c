import type { Evaluator } from '../evaluate/evaluator';
import { isInstalled, type Program, type Unit } from '../program';
import type { Place, Shape, Write } from '../shapes/shape';

/** An assignment to a key, and what the object may be that it is made to. */
export interface StrayWrite extends Write {
  place: Place;
  holders: Shape[];
  isInLibrary: boolean;
}

/** Finds what changes an object from where following its value does not lead: another name for it, or another module. */
export class Mutations {
  constructor(
    private readonly program: Program,
    private readonly evaluator: Evaluator,
  ) {}

  /** Each assignment to a key of this name, in the project's modules and in those that lead to `file`. */
  writesTo(key: string, file: string): StrayWrite[] {
    const { evaluator } = this;
    return this.unitsAround(file, key).flatMap((unit) =>
      (unit.changes.byKey.get(key) ?? []).flatMap((assignment) => {
        const frame = evaluator.frameOf(unit, assignment.in);
        const { place, ...write } = evaluator.writeOf(assignment, frame);
        return place
          ? {
              ...write,
              place,
              isInLibrary: isInstalled(unit.file),
              holders: evaluator.of(assignment.holder, frame),
            }
          : [];
      }),
    );
  }

  /** Whether one of those modules may change, in a way that names no key, what `file` has along these keys. */
  isTouched(file: string, keys: string[]): boolean {
    const { program } = this;
    const chain = program.chainTo(file);
    return this.unitsAround(file, '').some((unit) =>
      unit.changes.touched.some(
        (one) =>
          one.keys.every((key) => key === undefined || key === 'default' || keys.includes(key)) &&
          chain.includes(
            program.resolve(
              one.specifier,
              unit.file,
              unit.outline.isEsModule ? 'import' : 'require',
            ) || '',
          ),
      ),
    );
  }

  private unitsAround(file: string, word: string): Unit[] {
    const { program } = this;
    return [...new Set([...program.ownFiles, ...program.chainTo(file)])].flatMap((one) =>
      program.textOf(one).includes(word) ? (program.unit(one) ?? []) : [],
    );
  }
}
