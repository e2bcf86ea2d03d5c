import type { WrittenLayer } from '@presetkit/core/internal';
import { fold } from './fold';
import type { ExplainedResult } from './types';

type Explain = NonNullable<ExplainedResult>['explain'];

/** Folds at once, since the tool may change the config. A value that is past the engine's limits fails only `explain`. */
function explainerOf(layers: WrittenLayer[]): Explain {
  try {
    return fold(layers, (_, next) => next).explain;
  } catch (error) {
    return () => {
      throw error;
    };
  }
}

function withExplain(result: object, value: Explain): ExplainedResult {
  Reflect.defineProperty(result, 'explain', { value, writable: true, configurable: true });
  return result as ExplainedResult;
}

/** A file's result. Without `$import`, its config is the very value that the loader gave. */
export function resultOf(filepath: string, layer: WrittenLayer): ExplainedResult {
  const config = layer.value;
  if (config === null) return null;
  return config === undefined
    ? withExplain({ filepath, config, isEmpty: true }, explainerOf([]))
    : withExplain({ config, filepath }, explainerOf([layer]));
}

/** Hands `explain` on to a result that `transform` has made anew. */
export function keepExplain(found: ExplainedResult, made: unknown): ExplainedResult {
  const lacksIt = typeof made === 'object' && made && 'filepath' in made && !('explain' in made);
  return lacksIt ? withExplain(made, found?.explain ?? explainerOf([])) : (made as ExplainedResult);
}
