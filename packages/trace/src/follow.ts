import { remember } from '@presetkit/task';
import type { Evaluator } from './evaluate/evaluator';
import { inputLike, literalLike } from './evidence/content';
import type { Exporters } from './evidence/identity';
import { inputsOf } from './evidence/inputs';
import type { Program } from './program/program';
import { fieldsOf, type Field } from './shapes/fields';
import { fit, fitOfAny, HIDDEN, isData } from './shapes/fit';
import { lastName } from './shapes/keys';
import {
  asWritten,
  EXPOSED,
  FIT,
  originOf,
  unknown,
  withWrites,
  type Maker,
  type Shape,
  type Write,
} from './shapes/shape';

/** Something that a value may be. It is sure if its code has run, though something later may have replaced it. */
interface Option {
  shape: Shape;
  isSure: boolean;
}

/** What is known of the value at one key path. */
export interface Holder {
  keys: string[];
  /** `undefined` if it is not known. */
  value: unknown;
  options: Option[];
  /** What the code says, though the value does not agree. */
  refuted: Shape[];
  /** The deepest module that is known to hold it. */
  file: string;
}

const [DEPTH_COMPARED, LONGEST_LIST_SEARCHED] = [3, 200];

export const isKnown = (value: unknown): boolean => value !== undefined && value !== HIDDEN;

export function onlyOf<T>(all: T[]): T | undefined {
  return new Set(all).size === 1 ? all[0] : undefined;
}

/** What may have set a key of a holder. */
export function fieldsIn(
  { options, value: list }: Holder,
  key: string,
): (Field & { isSure: boolean })[] {
  const items = Array.isArray(list) ? (list as unknown[]) : [];
  /** An item that is surely in the list is at the one index whose value it fits. */
  const isAnchored = ({ isAdrift, value }: Field): boolean => {
    if (!isAdrift || items.length === 0 || items.length > LONGEST_LIST_SEARCHED) return false;
    const fits = (item: unknown): number => fitOfAny(value().map(asWritten), item, DEPTH_COMPARED);
    return (
      fits(items[Number(key)]) >= FIT.unlike &&
      items.filter((item) => fits(item) > FIT.no).length === 1
    );
  };
  return options.flatMap(({ shape, isSure }) => {
    const fields = fieldsOf(shape, key, Array.isArray(list) ? list.length : undefined);
    const isOnlyAddedTo = (shape.writes ?? []).every(
      ({ how, keys }) => how !== 'sets' && keys.length === 0,
    );
    const anchored = isOnlyAddedTo ? fields.filter(isAnchored) : [];
    return anchored.length === 1
      ? anchored.map((field) => ({ ...field, isSure }))
      : fields.map((field) => ({ ...field, isSure: isSure && !field.isConditional }));
  });
}

/** Goes down a value key by key, and keeps the shapes that agree with it. */
export class Follower {
  private readonly listMakers = new WeakMap<Maker, boolean>();
  private readonly exported = new Map<unknown, Holder | undefined>();

  constructor(
    private readonly program: Program,
    private readonly evaluator: Evaluator,
    private readonly exporters: Exporters,
  ) {}

  start(shapes: Shape[], value: unknown, file: string, byIdentity = true): Holder {
    return this.settle([{ shapes, isSure: true }], { keys: [], value, file }, byIdentity);
  }

  next(holder: Holder, key: string, value: unknown, byIdentity = true): Holder {
    const groups = fieldsIn(holder, key).map((field) => ({ ...field, shapes: field.value() }));
    return this.settle(
      groups,
      { keys: [...holder.keys, key], value, file: holder.file },
      byIdentity,
    );
  }

  private settle(
    given: { shapes: Shape[]; isSure: boolean }[],
    at: Pick<Holder, 'keys' | 'value' | 'file'>,
    byIdentity: boolean,
  ): Holder {
    const { value } = at;
    const groups = given.map(({ shapes, isSure }) => ({
      isSure,
      shapes: shapes.flatMap((shape) => this.called(shape, value)),
    }));
    const all = groups.flatMap(({ shapes }) => shapes);
    let fitting = all;
    if (isKnown(value)) {
      fitting = fitting.filter((shape) => fit(shape, value, 0) > FIT.no);
      if (fitting.length > 1)
        fitting = fitting.filter((shape) => fit(shape, value, DEPTH_COMPARED) > FIT.no);
    }
    let options = groups.flatMap(({ shapes, isSure }) => {
      const left = shapes.filter((shape) => fitting.includes(shape));
      return left.map((shape) => ({
        shape,
        isSure: fitting.length === 1 || (isSure && left.length === 1),
      }));
    });
    const refuted = options.length > 0 ? [] : all;
    if (options.length === 0)
      options = unknown({ inputs: () => groups.map(({ shapes }) => shapes) }).map((shape) => ({
        shape,
        isSure: true,
      }));
    const holder = { ...at, options, refuted };
    const isClear = options.some(({ shape, isSure }) => isSure && shape.kind !== 'unknown');
    const isOpen = !isClear && options.some(({ shape }) => shape.kind === 'unknown');
    return withFile(
      isOpen && Object(value) === value ? this.recognise(holder, byIdentity) : holder,
    );
  }

  /** A function where the value is none has been called. For a list it may have handed its items to its argument. */
  private called(shape: Shape, value: unknown): Shape[] {
    // A promise of a library's own class, for example.
    if (shape.kind === 'leaf' && shape.members && (Array.isArray(value) || isData(value)))
      return shape.members;
    if (shape.kind !== 'function' || typeof value === 'function') return [shape];
    const results = shape.call();
    const givesNothing = results.every(({ kind }) => kind === 'leaf');
    return givesNothing && Array.isArray(value) ? this.evaluator.parameterOf(shape, 0) : results;
  }

  /** Where the syntax is lost, an object may still be known by its identity, or by its content. */
  private recognise(holder: Holder, byIdentity: boolean): Holder {
    const { keys, value, options } = holder;
    const exported = byIdentity ? this.inExporter(value) : undefined;
    if (exported) {
      const lost = options.flatMap(({ shape }) => (shape.kind === 'unknown' ? shape : []));
      const writes = lost.flatMap((shape) => writesAfter(shape, !!shape.maker.copies));
      return {
        ...exported,
        keys,
        options: exported.options.flatMap((one) => changed(one, writes)),
      };
    }
    const recognised =
      typeof value === 'object' ? options.flatMap((one) => this.byContent(one, holder)) : options;
    // A library that makes this very content by itself is no rival of the literal that has it.
    const rivals = recognised.filter(({ shape }) => !isLibraryWork(shape, keys));
    const isOne = onlyOf(rivals.map(({ shape }) => originOf(shape))) !== undefined;
    const isFound = isOne && rivals.some((one) => !options.includes(one));
    return {
      ...holder,
      options: isFound ? rivals.map((one) => ({ ...one, isSure: true })) : recognised,
    };
  }

  private byContent(option: Option, { keys, value, options }: Holder): Option[] {
    const { shape: lost, isSure } = option;
    // An object that was changed may have come to look like another.
    const isChanged = lost.writes?.some(({ how, keys: at }) => how === 'exposes' || at.length <= 1);
    if (lost.kind !== 'unknown' || isChanged) return [option];
    const mayMerge = !this.isListMaker(lost.maker, value);
    const input = inputLike(lost.maker, keys, value as object);
    const mayBeAnywhere =
      !input &&
      options.every(({ shape }) => shape.kind === 'unknown') &&
      inputsOf(lost.maker, keys).runsCode;
    const shape = mayBeAnywhere
      ? literalLike(lost.maker, value as object, this.program, this.evaluator)
      : input?.shape;
    if (!shape) return [option];
    const found = changed(
      { shape, isSure: isSure && !input?.isDoubtful },
      writesAfter(lost, !!input?.isIntact, mayMerge),
    );
    return input?.isDoubtful
      ? [...found, ...changed({ shape: lost, isSure: false }, [EXPOSED])]
      : found;
  }

  /** What gives a list keeps its inputs apart. It is asked first about the whole of what it made. */
  private isListMaker(maker: Maker, value: unknown): boolean {
    return remember(this.listMakers, maker, () => Array.isArray(value));
  }

  /** The value as the module that exports it spells it. */
  private inExporter(value: unknown): Holder | undefined {
    return remember(this.exported, value, () => {
      const route = this.exporters.find(value);
      if (!route) return undefined;
      const { file, keys, values } = route;
      const root = this.start(this.evaluator.exportsOf(file), values[0], file, false);
      return keys.reduce(
        (holder, key, depth) => this.next(holder, key, values[depth + 1], false),
        root,
      );
    });
  }
}

/**
 * What was done to an unknown value was done to what it turns out to be, and its maker may have changed
 * that too. If it `mayMerge`, it may have laid its other inputs over it.
 */
function writesAfter(lost: Shape, isIntact: boolean, mayMerge = false): Write[] {
  const { writes = [], ...made } = lost;
  return isIntact ? writes : [...writes, mayMerge ? { ...EXPOSED, value: () => [made] } : EXPOSED];
}

/** Whether a library's code made it, of no data of the project's, and nothing has changed it since. */
function isLibraryWork(shape: Shape, keys: string[]): boolean {
  if (shape.kind !== 'unknown' || shape.writes || !shape.maker.runsCode) return false;
  const { all, hasOwnUnknown } = inputsOf(shape.maker, keys);
  const under = lastName(keys);
  return !hasOwnUnknown && under !== undefined && all.every((input) => input.under !== under);
}

function changed({ shape, isSure }: Option, writes: Write[]): Option[] {
  return withWrites([shape], writes).map((one) => ({ shape: one, isSure }));
}

export function fileOf(shape: Shape): string | undefined {
  if (shape.kind === 'unknown') return shape.maker.file?.();
  return shape.kind === 'function'
    ? shape.file
    : shape.kind === 'leaf'
      ? undefined
      : shape.place?.file;
}

function withFile(holder: Holder): Holder {
  const files = holder.options.flatMap(({ shape }) => fileOf(shape) ?? []);
  return { ...holder, file: onlyOf(files) ?? holder.file };
}
