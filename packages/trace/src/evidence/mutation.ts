import type { Evaluator } from '../evaluate/evaluator';
import { isInstalled, type Program } from '../program/program';
import type { Place, Shape, Write } from '../shapes/shape';

/** An assignment that following a value may not lead to, and what the object may be that it is made to. */
export interface StrayWrite extends Write {
  place: Place;
  holders: Shape[];
  isInLibrary: boolean;
}

export type FindStrays = (key: string, file: string) => StrayWrite[];

/** Finds each assignment to a key of some name, in the project's modules and in those that lead to a file. */
export function strayFinder(program: Program, evaluator: Evaluator): FindStrays {
  return (key, file) =>
    [...new Set([...program.ownFiles, ...program.chainTo(file)])].flatMap((one) => {
      const unit = program.textOf(one).includes(key) ? program.unit(one) : undefined;
      return (unit?.changes.byKey.get(key) ?? []).flatMap((assignment) => {
        if (!unit) return [];
        const frame = evaluator.frameOf(unit, assignment.in);
        const { place, ...write } = evaluator.writeOf(assignment, frame);
        const holders = evaluator.of(assignment.holder, frame);
        return place ? { ...write, place, holders, isInLibrary: isInstalled(one) } : [];
      });
    });
}
