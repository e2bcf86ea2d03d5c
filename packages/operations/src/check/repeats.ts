import { isDeepStrictEqual } from 'node:util';
import type { Step } from '@presetkit/core';
import { MASK } from '@presetkit/core/internal';
import { Disk } from '@presetkit/disk';
import { display } from '../values/display';
import { leavesOf } from '../values/leaves';
import type { Loaded } from '../values/shown';

/** The keys of the project's file that leave the value just as a preset had made it. */
export function* repeatsOf(result: Loaded): Generator<{ path: string[]; own: Step; preset: Step }> {
  const file = result.file && new Disk().realPath(result.file);
  for (const layer of result.layers) {
    if (layer.file !== file || layer.via.length > 0) continue;
    for (const [path] of leavesOf(display(layer.value))) {
      const { steps } = result.explain(path);
      const index = steps.findIndex(
        ({ source, via }) => source === layer.source && via.length === 0,
      );
      const [preset, own, next] = [steps[index - 1], steps[index], steps[index + 1]];
      if (!preset || !own || preset.via.length === 0 || preset.file === file) continue;
      const { value } = next?.source === 'paths' ? next : own;
      // Two masks are equal whatever they hide.
      if (isDeepStrictEqual(preset.value, value) && !JSON.stringify(display(value)).includes(MASK))
        yield {
          path,
          own,
          preset: preset.source === 'paths' ? (steps[index - 2] ?? preset) : preset,
        };
    }
  }
}
