import type { Evaluator } from '../evaluate/evaluator';
import { isInstalled, type Program } from '../program/program';
import { fieldsOf, itemsOf, type Field } from '../shapes/fields';
import { fit, fitOfAny, isData, peek } from '../shapes/fit';
import { isIndex, lastName } from '../shapes/keys';
import { asWritten, FIT, originOf, type Maker, type Shape, type Unknown } from '../shapes/shape';
import { nameOf } from '../syntax/nodes';
import { inputsOf, type Input } from './inputs';

const [DEPTH_COMPARED, MOST_FILES_SEARCHED] = [4, 12];

/** `{ rules: f() }` fits every config that has rules, and so is no rival of a literal that spells them. */
function isVague(shape: Shape, value: object): boolean {
  return Object.keys(value).some((key) => {
    const shapes = fieldsOf(shape, key).flatMap((field) => field.value());
    return typeof peek(value, key) === 'object' && shapes.every(({ kind }) => kind === 'unknown');
  });
}

/** The only thing that may be this value, if it fits at least so well. */
function onlyFitting<T extends { shape: Shape }>(
  all: T[],
  value: object,
  least: number,
): T | undefined {
  const fitting = all
    .map((one) => ({ one, fit: fit(asWritten(one.shape), value, DEPTH_COMPARED) }))
    .filter((rated) => rated.fit > FIT.no);
  const best = fitting.reduce((most, rated) => Math.max(most, rated.fit), least);
  const rivals = fitting.filter((rated) => rated.fit === best || !isVague(rated.one.shape, value));
  // One literal with a spread may stand for objects from several places.
  const identityOf = (shape: Shape): unknown =>
    'parts' in shape && shape.parts.some((part) => 'spread' in part)
      ? shape.parts
      : originOf(shape);
  const isSole = new Set(rivals.map(({ one }) => identityOf(one.shape))).size === 1;
  return isSole && rivals[0]?.fit === best ? rivals[0].one : undefined;
}

/** The one input of a maker that has this content. `keys` are those on the way to the value. */
export function inputLike(maker: Maker, keys: string[], value: object): Input | undefined {
  const { all, isComplete, hasOwnUnknown } = inputsOf(maker, keys);
  const isList = Array.isArray(value);
  // The same short list or empty object may stand under many keys.
  const isCommon = isList || Object.keys(value).length === 0;
  const alike = all.filter(
    ({ shape, under }) =>
      (shape.kind === 'list') === isList && (!isCommon || under === lastName(keys)),
  );
  // ESLint's helpers take `extends` out of an item.
  const withoutExtends = (input: Input): Input => {
    const { shape } = input;
    const parts =
      shape.kind === 'object' &&
      shape.parts.filter((part) => !('key' in part) || part.key !== 'extends');
    return parts && parts.length < shape.parts.length && !('extends' in value)
      ? { ...input, shape: { ...shape, parts } }
      : input;
  };
  const found = onlyFitting(
    alike.map(withoutExtends),
    value,
    isComplete && maker.copies ? FIT.maybe : FIT.partly,
  );
  return found && hasOwnUnknown && found.isConditional ? { ...found, isDoubtful: true } : found;
}

/** What the inputs of an unknown value have under the last of `keys` that may be this value. */
export function fieldsLike(
  { maker, at = [] }: Unknown,
  keys: string[],
  value: unknown,
): (Field & Input)[] {
  const [above, key = ''] = [keys.slice(0, -1), keys.at(-1)];
  // An input may stand for the whole config, or for the part that the maker made.
  const holders = [lastName(above), at.at(isIndex(key) ? -1 : -2)];
  return inputsOf(maker, above)
    .all.filter(
      ({ shape, under }) => holders.includes(under) && (shape.kind === 'list') === isIndex(key),
    )
    .flatMap((input) =>
      (isIndex(key) ? itemsOf : fieldsOf)(asWritten(input.shape), key).map((field) => ({
        ...field,
        ...input,
      })),
    )
    .filter((field) => field.place || field.value().some((shape) => originOf(shape) !== maker))
    .filter((field) => fitOfAny(field.value(), value, DEPTH_COMPARED) > FIT.unlike);
}

/** The one object literal with this content in any module, but for the project's own that lead to the maker. */
export function literalLike(
  maker: Maker,
  value: object,
  program: Program,
  evaluator: Evaluator,
): Shape | undefined {
  const skipped = program.chainTo(maker.file?.() ?? program.entry);
  const keys = isData(value) ? Object.keys(value).sort((a, b) => b.length - a.length) : [];
  let files = [...(keys.length > 0 ? program.graph.keys() : [])].filter(
    (file) =>
      (isInstalled(file) || !skipped.includes(file)) &&
      keys.every((key) => program.textOf(file).includes(key)),
  );
  const names = keys.map((key) => peek(value, key)).filter((one) => typeof one === 'string');
  if (files.length > MOST_FILES_SEARCHED && names.length > 0)
    files = files.filter((file) => names.every((name) => program.textOf(file).includes(name)));
  // What so many files have singles nothing out.
  if (files.length > MOST_FILES_SEARCHED) return undefined;
  const literals = files.flatMap((file) => {
    const unit = program.unit(file);
    return (unit?.outline.objects ?? []).flatMap((one) => {
      const { properties } = one.node;
      const isSpelt = properties.every((part) => part.type !== 'SpreadElement' && !part.computed);
      if (!unit || !isSpelt || properties.length !== keys.length) return [];
      return evaluator
        .of(one.node, evaluator.frameOf(unit, one.in))
        .map((shape) => ({ ...one, shape, file }));
    });
  });
  const found = onlyFitting(literals, value, keys.length > 2 ? FIT.partly : FIT.yes);
  return found && (isInstalled(found.file) || !(found.isInBranch || found.in))
    ? found.shape
    : undefined;
}

/** Whether any literal of the first file has this key and value, as an option that a library may have passed on. */
export function isSpeltInEntry(
  key: string,
  value: unknown,
  program: Program,
  evaluator: Evaluator,
): boolean {
  const unit = program.textOf(program.entry).includes(key)
    ? program.unit(program.entry)
    : undefined;
  return !!unit?.outline.objects.some(({ node, in: fn }) =>
    node.properties.some(
      (part) =>
        part.type === 'ObjectProperty' &&
        nameOf(part.key, part.computed) === key &&
        fitOfAny(evaluator.of(part.value, evaluator.frameOf(unit, fn)), value, DEPTH_COMPARED) ===
          FIT.yes,
    ),
  );
}
