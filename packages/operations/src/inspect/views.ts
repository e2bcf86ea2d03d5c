import { formatPath, PresetkitError } from '@presetkit/errors';
import { ownValue } from '@presetkit/merge-deep';
import type { Subject } from '../tool/subject';
import { digestOf } from '../values/display';
import { leavesOf } from '../values/leaves';
import { shown, type Loaded } from '../values/shown';
import { placeOfStep, shortFile, winnerOf } from '../values/steps';
import { ruleReader } from './eslint-rules';
import { treeOf } from './layers';
import type { PageKey, PageLayer, PageView, RuleDocs } from './page-data';
import { Pool } from './pool';

/** Puts `k2` before `k10`. */
export const naturally = (): Intl.Collator['compare'] =>
  new Intl.Collator('en', { numeric: true }).compare;

/** Explains each distinct config once, and keeps once what several have in common. */
export class Views {
  readonly views = new Pool<PageView>();
  readonly layers = new Pool<PageLayer>();
  readonly keys = new Pool<PageKey>();
  readonly docs = new Pool<RuleDocs>();

  constructor(private readonly subject: Subject) {}

  /** Gives the index of the view. */
  add(outcome: Loaded | PresetkitError): number {
    if (outcome instanceof PresetkitError)
      return this.views.add({ error: outcome.message, nodes: [], keys: [] });
    const config = shown(outcome, outcome.masked());
    const identity = JSON.stringify([config, shown(outcome, outcome.graph({ skipped: true }))]);
    return this.views.indexOf(digestOf(identity, 32), () => this.explain(outcome, config));
  }

  private explain(result: Loaded, config: unknown): PageView {
    const { tool, request } = this.subject;
    const { cwd } = request;
    const { nodes, layersOf } = treeOf(result, cwd, this.layers);
    const ruleOf =
      tool.name === 'eslint' && ruleReader(result, this.docs, tool.allowCode !== false);
    const compare = naturally();
    const leaves = [...leavesOf(config)].sort(([a], [b]) => {
      const depth = a.findIndex((key, index) => key !== b[index]);
      return compare(a[depth] ?? '', b[depth] ?? '');
    });
    const keys = leaves.map(([path, value]) => {
      const { steps } = result.explain(path);
      const layers = layersOf(steps, path);
      const [top, id, deeper] = path;
      return this.keys.add({
        path: formatPath(path),
        value: JSON.stringify(value),
        winner: winnerOf(steps),
        steps: steps.map((step, index) => ({
          // An item's name would crowd the file out of its row. The history shows it apart.
          place: placeOfStep(step, cwd).replace(
            ` (${this.layers.items[layers[index] ?? -1]?.label})`,
            '',
          ),
          layer: layers[index],
          via: step.via.join(' → '),
          through: step.through?.map((file) => shortFile(file, cwd)).join(' → '),
          wrote:
            step.wrote === undefined
              ? '(changed from above)'
              : JSON.stringify(shown(result, step.wrote)),
        })),
        ...(ruleOf && top === 'rules' && id && !deeper && { rule: ruleOf(id, value) }),
      });
    });
    return {
      config: result.file ? shortFile(result.file, cwd) : undefined,
      isIgnored: ownValue(config, 'ignored') === true,
      nodes,
      keys,
    };
  }
}
