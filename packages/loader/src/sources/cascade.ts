import {
  invalidAt,
  type ConfigBuilder,
  type OpenPreset,
  type WrittenLayer,
} from '@presetkit/core/internal';
import { describeValue } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Task } from '@presetkit/task';
import { readBoolean } from '../text/convert';

/** The last word on `root` among these layers. */
function rootOf(layers: WrittenLayer[]): boolean | undefined {
  for (const { value, origin } of layers.toReversed()) {
    const written = ownValue(value, 'root');
    const root = origin.isUntyped ? (readBoolean(String(written), false) ?? written) : written;
    if (typeof root === 'boolean') return root;
    if (root == null) continue;
    throw invalidAt(
      { origin, path: ['root'] },
      `"root" must be true or false, not ${describeValue(root)}`,
    );
  }
  return undefined;
}

/** Whether the configs above this one are to be left unread. */
export function* saysRoot(
  builder: ConfigBuilder,
  config: OpenPreset,
  cascade: true | { rootInPresets?: boolean },
): Task<boolean> {
  const own = rootOf(yield* builder.ownLayers(config));
  if (own !== undefined || cascade === true || !cascade.rootInPresets) return own ?? false;
  return rootOf(yield* builder.dryRun(config)) ?? false;
}
