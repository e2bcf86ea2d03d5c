import { movedKeys, type Origin, type Rename } from '@presetkit/core/internal';
import { formatPath, PresetkitError, type Key, type Place } from '@presetkit/errors';
import { BlockLoader, lacksVariable, type Attempt } from '../check/block-loader';
import type { Context } from '../request/context';
import type { Subject } from '../tool/subject';

/** A key that is written under its old name. */
export interface OldKey extends Place {
  /** The name of its layer, such as a file's, a preset's or a variable's. */
  source: string;
  /** Its path in that layer, as it is written and as it should be. */
  from: string;
  to: string;
}

/** A layer that has old keys. */
export interface OldLayer {
  /** The layer's own file. Its keys may be written in one that it imports. */
  file: string | undefined;
  /** As a line of a `.env` file is, which has a file and no key in it. */
  isVariable: boolean;
  keys: OldKey[];
  moves: Rename[];
  /** One of its top-level keys and the place of that, by which the layer is found in its file. */
  mark: Place & { key: Key };
}

function oldLayerOf({ source, file, renamed, skipsMerger = false }: Origin): OldLayer | [] {
  if (!renamed) return [];
  const { moves, locateOld } = renamed;
  const placeOf = (path: Key[]): Place => {
    const { file: at, line, column } = { file, ...locateOld(path) };
    return { file: at, line, column };
  };
  const keys = movedKeys(moves).map(({ from, to }) => ({
    source,
    ...placeOf(from),
    from: formatPath(from),
    to: formatPath(to),
  }));
  const key = moves[0]?.from[0] ?? '';
  return { file, isVariable: skipsMerger, keys, moves, mark: { key, ...placeOf([key]) } };
}

/** The layers with old keys, also in the blocks and items that don't apply, and in their presets. */
export async function findOldLayers(
  subject: Subject,
  context: Context,
): Promise<{ layers: OldLayer[]; configFile: string | null }> {
  const { tool, request } = subject;
  // The values need not be valid for their keys to be renamed.
  const lenient = {
    ...tool,
    layerSchema: undefined,
    items: tool.items && { ...tool.items, when: undefined },
  };
  const loader = new BlockLoader({ ...subject, tool: lenient }, context);
  const layers = new Map<string, OldLayer>();
  const faults = new Set<string>();
  function note(attempt: Attempt): PresetkitError | undefined {
    for (const layer of attempt.layers.flatMap(({ origin }) => oldLayerOf(origin))) {
      const { mark, keys } = layer;
      const id = JSON.stringify([mark, keys.map((one) => [one.from, one.line ?? one.source])]);
      if (!layers.has(id)) layers.set(id, layer);
    }
    const { outcome } = attempt;
    // The tool's schema comes last, when every layer has been met.
    const isCutShort =
      outcome instanceof PresetkitError &&
      outcome.summary !== 'The config is not valid' &&
      !lacksVariable(outcome);
    return isCutShort ? outcome : undefined;
  }

  const error = note(await loader.start(request.cwd));
  if (error) throw error;
  for (const block of loader.blocks.values()) {
    const fault = block.isCovered ? undefined : note(await loader.loadWith([block], block.env));
    if (fault) faults.add(fault.message);
  }
  for (const fault of faults)
    context.logger.warn(`A block does not load, so its old keys may be missed: ${fault}`, {
      code: 'UNCHECKED_BLOCK',
    });
  return { layers: [...layers.values()], configFile: subject.loader.search(request) };
}
