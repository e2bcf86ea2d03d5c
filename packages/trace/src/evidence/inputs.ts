import { remember } from '@presetkit/task';
import { isInstalled } from '../program/program';
import { spend } from '../shapes/budget';
import { fieldsOf, itemsOf } from '../shapes/fields';
import { isIndex } from '../shapes/keys';
import { asWritten, type Maker, type Shape, type Unknown } from '../shapes/shape';

const DEEPEST = 10;

/** An object or a list that went into code which cannot be followed. */
export interface Input {
  shape: Shape;
  /** The key that it stands under, or that its list does. */
  under: string | undefined;
  /** Something unknown may have gone in in its place. */
  isDoubtful: boolean;
  /** It stands in a branch, and may not have gone in at all. */
  isConditional: boolean;
  /** Nothing on its way changes values. */
  isIntact: boolean;
}

export interface Inputs {
  all: Input[];
  /** Nothing unknown went in. */
  isComplete: boolean;
  /** The project itself has put in something unknown, such as a file's data. */
  hasOwnUnknown: boolean;
  /** The code of a library, or a function that was called, has had a hand in it. */
  runsCode: boolean;
}

const known = new WeakMap<Maker, Map<string, Inputs>>();

/** All that went into a maker, and may stand along these keys. */
export function inputsOf(maker: Maker, keys: string[]): Inputs {
  const named = keys.filter((key) => !isIndex(key));
  const byKeys = remember(known, maker, () => new Map<string, Inputs>());
  return remember(byKeys, named.join('\0'), () => collect(maker, named));
}

function collect(root: Maker, keys: string[]): Inputs {
  const inputs: Inputs = {
    all: [],
    isComplete: true,
    hasOwnUnknown: false,
    runsCode: !!root.runsCode,
  };
  const seen = new Set<unknown>([root]);
  type At = Omit<Input, 'shape'> & { depth: number };

  function visitMaker({ maker, writes = [] }: Unknown, at: At): void {
    const made = maker.inputs();
    const isRewritten = writes.some(({ how }) => how !== 'exposes');
    const hasObjects = made.flat().some(({ kind }) => kind !== 'leaf' && kind !== 'function');
    const isOnTheWay = at.under === undefined || keys.includes(at.under);
    if (isOnTheWay && !(!isRewritten && hasObjects && (maker.copies || maker.derives))) {
      inputs.isComplete = false;
      inputs.hasOwnUnknown ||=
        !isInstalled(maker.called?.() ?? maker.file?.() ?? '') &&
        made.flat().every(({ kind }) => kind === 'leaf');
    }
    inputs.runsCode ||= !!maker.runsCode;
    const isIntact = at.isIntact && !!maker.copies && writes.length === 0;
    for (const one of made)
      visit(one, { ...at, isIntact, isDoubtful: at.isDoubtful || isRewritten });
  }

  /** A key that is not among `keys` is followed only to a literal, or the search would read whole plugins. */
  function visitContainer(shape: Extract<Shape, { parts: unknown }>, at: At): void {
    inputs.all.push({ shape, ...at });
    inputs.runsCode ||= isInstalled(shape.place?.file ?? '');
    if (shape.kind === 'list') {
      for (const part of shape.parts) if ('spread' in part) visit(part.spread(), at);
      return itemsOf(asWritten(shape)).forEach((item) => visit(item.value(), at));
    }
    const literal = shape.parts.flatMap((part) =>
      'key' in part && part.isLiteral ? (part.key ?? []) : [],
    );
    for (const under of new Set([...keys, ...literal]))
      for (const field of fieldsOf(asWritten(shape), under)) visit(field.value(), { ...at, under });
  }

  function visit(shapes: Shape[], outer: At): void {
    // One of them that was changed may have come to look like another.
    const hasUnknown = shapes.some(
      (shape) =>
        (shape.kind === 'unknown' && shape.maker !== root) ||
        shape.writes?.some(({ how }) => how === 'exposes'),
    );
    for (const shape of shapes) {
      if (shape.kind === 'leaf' || shape.kind === 'function') continue;
      spend();
      const identity = shape.kind === 'unknown' ? shape.maker : shape.parts;
      if (seen.has(identity)) continue;
      seen.add(identity);
      const at = {
        ...outer,
        depth: outer.depth + 1,
        isConditional: outer.isConditional || shapes.length > 1,
        isDoubtful: outer.isDoubtful || (hasUnknown && shapes.length > 1),
      };
      if (at.depth > DEEPEST) inputs.isComplete = false;
      else if (shape.kind === 'unknown') visitMaker(shape, at);
      else visitContainer(shape, at);
    }
  }

  for (const one of root.inputs())
    visit(one, {
      under: undefined,
      depth: 0,
      isDoubtful: false,
      isConditional: false,
      isIntact: !!root.copies,
    });
  return inputs;
}
