import type { Key } from '@presetkit/errors';
import { isList, isPlain, ownValue } from '@presetkit/merge-deep';
import { Outline } from './outline';
import { Shapes, type Candidate, type Shape } from './shapes';
import { isFunction, literalOf, parseProgram } from './syntax';

const [NO, MAYBE, YES] = [0, 1, 2];

/** Whether code of these shapes can have made `value`, and whether it surely spells that value. */
function fit(reader: Shapes, shapes: Shape[], value: unknown): number {
  return Math.max(NO, ...shapes.map((shape) => fitOne(reader, shape, value)));
}

function fitOne(reader: Shapes, shape: Shape, value: unknown): number {
  if (shape.kind === 'unknown') return MAYBE;
  if (shape.kind === 'node') {
    const literal = literalOf(shape.node);
    if (literal) return literal.value === value ? YES : NO;
    if (isFunction(shape.node)) return typeof value === 'function' ? MAYBE : NO;
    if (shape.node.type !== 'ArrayExpression') return value ? NO : MAYBE;
    if (!Array.isArray(value)) return NO;
    if (value.length < shape.node.elements.filter((item) => item?.type !== 'SpreadElement').length)
      return NO;
  }
  if (!isPlain(value) && !isList(value))
    return shape.kind === 'parts' && typeof value !== 'object' ? NO : MAYBE;
  // A key that the code sets to a literal must be in the value too.
  const written =
    shape.kind === 'parts'
      ? shape.parts.flatMap((part) => ('key' in part ? (part.key ?? []) : []))
      : [];
  return [...new Set([...Object.keys(value), ...written])].reduce((worst, key) => {
    if (worst === NO) return NO;
    return Math.min(
      worst,
      fit(
        reader,
        reader.candidates(shape, key).flatMap(({ shapes }) => shapes),
        ownValue(value, key),
      ),
    );
  }, YES);
}

/** The one place that set the key, or nothing if the code leaves a doubt. */
function choose(reader: Shapes, candidates: Candidate[], value: unknown): number | undefined {
  const isLiteral = ({ shapes }: Candidate): boolean =>
    shapes.every((shape) => shape.kind === 'node' && literalOf(shape.node));
  const checks = value !== undefined && (candidates.length > 1 || candidates.some(isLiteral));
  const possible = candidates
    .map(({ offset, shapes }) => ({ offset, fit: checks ? fit(reader, shapes, value) : MAYBE }))
    .filter((candidate) => candidate.fit > NO);
  const written = possible.filter(({ offset }) => offset !== undefined);
  const [first] = written;
  if (!first || written.some(({ offset }) => offset !== first.offset)) return undefined;
  return written.length === possible.length || first.fit === YES ? first.offset : undefined;
}

/** Finds the offset of a key that is written literally in what a JS or TS module exports. */
export function codeLocator(
  text: string,
  filename: string,
): (path: readonly Key[], values: readonly unknown[]) => number | undefined {
  const program = parseProgram(text, filename);
  if (!program) return () => undefined;
  const reader = new Shapes(new Outline(program));

  return (path, values) => {
    let candidates: Candidate[] = [{ offset: 0, shapes: reader.exported() }];
    for (const [depth, key] of path.entries()) {
      let shapes = reader.called(candidates.flatMap((candidate) => candidate.shapes));
      const value = values[depth];
      if (value !== undefined && (shapes.length > 1 || typeof path[depth - 1] === 'number')) {
        shapes = shapes.filter((shape) => fitOne(reader, shape, value) > NO);
      }
      candidates = shapes.flatMap((shape) => reader.candidates(shape, String(key)));
    }
    return choose(reader, candidates, values[path.length]);
  };
}
