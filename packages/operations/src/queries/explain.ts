import type { Explanation, Step } from '@presetkit/core';
import { mapSteps } from '@presetkit/core/internal';
import { defineOperation } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { load, subjectOf } from '../tool/subject';
import { readPath } from '../values/leaves';
import { shown, type Loaded } from '../values/shown';
import { adderOf } from '../values/steps';
import { whyUnset } from '../values/why-unset';

export interface Explained extends Explanation {
  /** For a list, if asked for: each item, and the step that added it. */
  items?: { value: unknown; addedBy?: Step }[];
}

export function explained(
  result: Loaded,
  path: Explanation['path'],
  withItems: boolean,
): Explained {
  const explanation = result.explain(path);
  const list =
    withItems && Array.isArray(explanation.value) ? (explanation.value as unknown[]) : undefined;
  const items = list?.map((value, index) => ({
    value,
    addedBy: adderOf(result.explain([...path, index]).steps),
  }));
  const show = <T>(value: T): T => shown(result, value) as T;
  const steps = mapSteps(explanation.steps, show, (value) =>
    value === undefined ? value : show(value),
  );
  return { ...show({ ...explanation, steps: [], items }), steps };
}

export const explain = defineOperation<Selection & { path: string; items?: boolean }, Explained>({
  name: 'explain',
  description: 'Says which layers wrote at a key path, oldest first, each with its file and line.',
  fields: {
    ...SELECTION,
    path: { type: 'string', description: 'A key path, such as rules.semi or plugins[0].' },
    items: { type: 'boolean', description: 'For a list, also say who added each item.' },
  },
  required: ['path'],
  async run(input, context) {
    const subject = await subjectOf(input, context, { path: input.path });
    const result = await load(subject, context);
    const path = readPath(input.path, result.config);
    const answer = explained(result, path, input.items ?? false);
    if (path.length > 0 && answer.steps.length === 0) throw whyUnset(result, path, subject);
    return answer;
  },
});
