import type { Key } from '@presetkit/errors';
import { isDirective, operandsOf, type Plain } from '@presetkit/merge-deep';
import type { Data } from '../fold/data';
import type { Layer } from '../graph/layer';
import { placeOf } from '../graph/origin';
import type { Run } from '../run/run';
import type { Task } from '../run/task';
import { check } from './check';
import { blameSite, schemaFailure } from './issues';
import { Structure } from './structure';

/** A value with each directive replaced by its operands, and the way back to the written paths. */
interface View {
  value: unknown;
  path: Key[];
  children: Map<string, View>;
}

function viewOf(value: unknown, path: Key[], data: Data): View | undefined {
  let fields: [string, unknown, Key[]][];
  if (isDirective(value)) {
    // `set` is only a part of an item, which a schema for whole items would refuse.
    const operands = operandsOf(value).filter(({ role }) => role !== 'item');
    const [first] = operands;
    if (!first) return undefined;
    if (!operands.every((operand) => data.isList(operand.value)))
      return viewOf(first.value, [...path, ...first.path], data);
    const items = operands.flatMap((operand) =>
      (operand.value as unknown[]).map((item, index) => ({ item, at: [...operand.path, index] })),
    );
    fields = items.map(({ item, at }, index) => [String(index), item, at]);
  } else if (data.isPlain(value) || data.isList(value)) {
    fields = Object.entries(value).map(([key, child]) => [
      key,
      child,
      [Array.isArray(value) ? Number(key) : key],
    ]);
  } else {
    return value === undefined ? undefined : { value, path, children: new Map() };
  }
  const children = new Map<string, View>();
  const seen = (Array.isArray(value) || isDirective(value) ? [] : {}) as Plain;
  for (const [key, child, at] of fields) {
    const view = viewOf(child, [...path, ...at], data);
    if (!view) continue;
    children.set(key, view);
    seen[key] = view.value;
  }
  return { value: seen, path, children };
}

function writtenPath(view: View, [key, ...rest]: Key[]): Key[] {
  const child = view.children.get(String(key));
  return key !== undefined && child ? writtenPath(child, rest) : view.path;
}

/** Checks one layer against `layerSchema`. The schema's defaults are not applied. */
export function* checkLayer(run: Run, layer: Layer): Task<void> {
  const { layerSchema } = run.settings;
  const view = layerSchema && viewOf(layer.own, [], run.data);
  if (!layerSchema || !view) return;
  const { problems } = yield* check(run, layerSchema, view.value, 'layerSchema', () =>
    placeOf({ origin: layer, path: [] }),
  );
  if (!problems) return;
  throw schemaFailure(`The config in ${layer.source} is not valid`, problems, {
    value: view.value,
    structure: new Structure(layerSchema),
    isSecret: (path) => run.secrets.covers(path),
    blame: (path) => blameSite({ origin: layer, path: writtenPath(view, path) }),
  });
}
