import { fieldsLike } from './evidence/content';
import { inputsOf } from './evidence/inputs';
import type { FindStrays, StrayWrite } from './evidence/mutation';
import { fieldsIn, fileOf, isKnown, onlyOf, type Holder } from './follow';
import { isInstalled } from './program/program';
import { spend } from './shapes/budget';
import { fieldsOf, fieldsOfAny, type Field } from './shapes/fields';
import { fitOfAny } from './shapes/fit';
import { FIT, idOf, isExposure, isSame, originOf, type Place, type Shape } from './shapes/shape';

const DEPTH_COMPARED = 6;

type Rated<T = Field> = T & { isSure?: boolean; fit: number };

/** A place, or only the module that is known to hold a value. */
export type Answer = Place | { file: string; offset?: undefined };

const idsOf = (fields: Field[]): string[] =>
  fields.flatMap(({ place }) => (place ? idOf(place) : []));

function rated<T extends Field>(fields: T[], value: unknown): Rated<T>[] {
  return fields.map((field) => {
    const shapes = field.value();
    const fit = isKnown(value) ? fitOfAny(shapes, value, DEPTH_COMPARED) : FIT.maybe;
    // An object of another module, such as a plugin, may have gained keys since it was written.
    const isImported = (shape: Shape): boolean =>
      shape.kind === 'object' && fields.length === 1 && shape.place?.file !== field.place?.file;
    const mayHaveGrown = fit === FIT.no && typeof value === 'object' && shapes.some(isImported);
    return { ...field, fit: mayHaveGrown ? FIT.maybe : fit };
  });
}

/** The one field that set a key. `lost` is the code that cannot be followed, and may have set it too. */
function onlyField(
  written: Rated[],
  lost: Shape[],
  keys: string[],
  value: unknown,
): Rated | undefined {
  if (lost.length === 0) return onlyOf(idsOf(written)) ? written[0] : undefined;
  const makers = lost.flatMap((shape) =>
    shape.kind === 'unknown' && !isExposure(shape) ? shape : [],
  );
  const found = isKnown(value)
    ? makers.map((one) => rated(fieldsLike(one, keys, value), value))
    : [];
  const rivals = found.flat();
  if (!onlyOf(idsOf([...written, ...rivals]))) return undefined;
  // A library's own branch is not doubted only because its config was handed to a function.
  const isLibrarys = ({ place }: Field): boolean =>
    makers.length === 0 && isInstalled(place?.file ?? '');
  const sure = written.find((one) => one.fit === FIT.yes && (one.isSure || isLibrarys(one)));
  // Otherwise the lost code must have had the value from that very place.
  const isExplained =
    makers.length > 0 &&
    (makers.length === lost.length || written.length > 0) &&
    lost.every(({ kind }) => kind === 'unknown') &&
    makers.every(
      ({ maker }, index) => inputsOf(maker, keys.slice(0, -1)).isComplete && found[index]?.length,
    ) &&
    rivals.every(
      ({ place, fit, isIntact, isDoubtful }) =>
        place && !isDoubtful && (fit === FIT.yes || (isIntact && makers.length === lost.length)),
    );
  return sure ?? (isExplained ? rivals[0] : undefined);
}

/** A shape, and all that is spread into it. */
function withSpreads(shapes: Shape[]): Shape[] {
  const found = new Map(shapes.map((shape) => [originOf(shape), shape]));
  for (const shape of found.values())
    for (const part of 'parts' in shape ? shape.parts : [])
      for (const inner of 'spread' in part ? part.spread() : []) {
        spend();
        if (!found.has(originOf(inner))) found.set(originOf(inner), inner);
      }
  return [...found.values()];
}

/**
 * Whether an assignment elsewhere may have set the key again. `isWithinReach` says that code which
 * cannot be followed may have got hold of the object.
 */
function mayReplace(
  stray: Rated<StrayWrite>,
  chosen: Rated,
  holder: Holder,
  key: string,
  isWithinReach: boolean,
): boolean {
  const [id = ''] = idsOf([chosen]);
  if (idOf(stray.place) === id) return false;
  // A key of a literal hides what is spread before it.
  const isLastWord =
    fieldsIn(holder, key).length === 1 && holder.options.every(({ shape }) => endsIn(shape, id));
  const parts = isLastWord ? [] : withSpreads(holder.options.map(({ shape }) => shape));
  return stray.holders.some((shape) => {
    if (parts.some((part) => isSame(part, shape))) return true;
    if (shape.kind !== 'unknown') return idsOf(fieldsOf(shape, key)).includes(id);
    const inputs = inputsOf(shape.maker, holder.keys).all.map((input) => input.shape);
    const isLikely = chosen.fit < FIT.yes || stray.fit > FIT.maybe || !stray.isInLibrary;
    return isLikely && (isWithinReach || idsOf(fieldsOfAny(inputs, key)).includes(id));
  });
}

/** Whether it is a literal with the key at this place, and no spread after that. */
function endsIn(shape: Shape, id: string): boolean {
  const last =
    'parts' in shape && shape.parts.findLast((part) => 'spread' in part || idOf(part.place) === id);
  return !!last && !('spread' in last);
}

/** Picks the one place that set a key of a holder, and none if the code leaves a doubt. `entry` is the layer's file. */
export function choose(
  holder: Holder,
  key: string,
  value: unknown,
  findStrays: FindStrays,
  entry: string,
): Answer {
  const keys = [...holder.keys, key];
  const all = rated(fieldsIn(holder, key), value);
  const least = all.some(({ fit }) => fit >= FIT.partly) ? FIT.maybe : FIT.unlike;
  const possible = all.filter(({ fit }) => fit >= least);
  const written = possible.filter(({ place }) => place);
  const lost = possible.flatMap((field) => (field.place ? [] : field.value()));
  const chosen = onlyField(written, lost, keys, value);
  const place = chosen?.place;
  const strays = rated(findStrays(key, place?.file ?? holder.file), value).filter(
    (one) => one.fit > FIT.no,
  );
  if (chosen && place) {
    const isWithinReach = place.file !== entry || lost.length > 0;
    return strays.some((one) => mayReplace(one, chosen, holder, key, isWithinReach))
      ? { file: entry }
      : place;
  }

  const origins = [...holder.options.map(({ shape }) => shape), ...holder.refuted];
  // A literal in another module's function makes a new object at each call.
  const isToHolder = ({ holders, place: { file } }: StrayWrite): boolean =>
    holders.some((one) =>
      origins.some(
        (own) =>
          isSame(one, own) &&
          (!('parts' in own) || fileOf(own) === file || own.parts === (one as typeof own).parts),
      ),
    );
  const hits = strays.filter(
    (one) =>
      isToHolder(one) || idsOf(fieldsOfAny(one.holders, key)).some((id) => idsOf(all).includes(id)),
  );
  const [hit] = hits;
  const isPlain =
    hit?.fit === FIT.yes && !hit.isConditional && hit.holders.length === 1 && isToHolder(hit);
  if (hit && strays.length === 1 && written.length === 0 && (lost.length === 0 || isPlain))
    return hit.place;
  const isRefuted = written.length === 0 && idsOf(all).length > 0 && lost.every(isExposure);
  // Something has changed the value since its module wrote it.
  if (isRefuted) return { file: entry };
  /** What was not among a function's inputs is its own work. */
  const writerOf = (shape: Shape): string | undefined => {
    const isOwnWork =
      shape.kind === 'unknown' &&
      inputsOf(shape.maker, holder.keys).isComplete &&
      fieldsLike(shape, keys, value).length === 0;
    return (isOwnWork && shape.maker.called?.()) || fileOf(shape);
  };
  const rivals = lost.flatMap((shape) =>
    shape.kind === 'unknown' && isKnown(value) ? fieldsLike(shape, keys, value) : [],
  );
  const files = [
    ...[...written, ...hits, ...(written.length > 0 ? rivals : [])].map(
      (field) => field.place?.file,
    ),
    ...lost.map(writerOf),
  ];
  return {
    file: onlyOf(files.filter(Boolean)) ?? (hit || rivals.length > 0 ? entry : holder.file),
  };
}
