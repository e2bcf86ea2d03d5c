import { remember } from '@presetkit/task';
import type * as Tracing from '@presetkit/trace';
import { fitsInHeap } from './parsers/memory';
import { positionsIn, type Locator } from './text/position';

/** For a module of which only the text is known. */
export function aloneWith(text: string): Tracing.Modules {
  return {
    graph: () => new Map(),
    required: () => new Map(),
    ownFiles: () => [],
    textOf: () => text,
    resolve: () => undefined,
  };
}

/** Finds where the values of a module are written. Nothing is loaded or read until it is asked. */
export function codeLocator(
  file: string,
  modules: Tracing.Modules,
  { name = file, start = 'main' }: { name?: string; start?: Tracing.Start } = {},
): Locator {
  let known: Tracing.Tracer | undefined;
  const textOf = (one: string): string | undefined => modules.textOf(one)?.replace(/^\uFEFF+/, '');
  const tracer = (): Tracing.Tracer =>
    (known ??= new (require('@presetkit/trace') as typeof Tracing).Tracer(
      file,
      { ...modules, textOf, canParse: (text) => fitsInHeap(text, 'codeLines', 'code') },
      name,
    ));
  const positions = new Map<string, ReturnType<typeof positionsIn>>();

  return (path, values = []) => {
    if (path.length === 0) return undefined;
    const { file: at, offset, through } = tracer().trace(start, path.map(String), values);
    const position =
      offset === undefined
        ? undefined
        : remember(positions, at, () => positionsIn(textOf(at) ?? ''))(offset);
    return at === file ? position : { file: at, ...position, through };
  };
}
