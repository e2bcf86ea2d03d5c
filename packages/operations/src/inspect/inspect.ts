import type * as Crypto from 'node:crypto';
import { resolve } from 'node:path';
import { Disk, readFile, writeAtomically } from '@presetkit/disk';
import { formatPath, PresetkitError } from '@presetkit/errors';
import { nodesOf, type PresetNode } from '../queries/graph';
import { defineOperation, throwIfCancelled } from '../request/operation';
import { SELECTION, type Selection } from '../request/selection';
import { load, subjectOf } from '../tool/subject';
import { leavesOf } from '../values/leaves';
import { shown, type Loaded } from '../values/shown';
import { placeOfStep, shortFile, winnerOf } from '../values/steps';
import type { PageData, PageKey, PageNode } from './page-data';

/** The files of the package's page/ folder, as JSON that the build puts here. */
declare const INSPECTOR_PAGE: string;

const GENERATOR = '<meta name="generator" content="presetkit">';

const chainKey = (chain: string[]): string => JSON.stringify(chain);

function pageData(result: Loaded, cwd: string): Pick<PageData, 'nodes' | 'keys'> {
  const nodes: PageNode[] = [];
  const byChain = new Map<string, number>();
  const byId = new Map<number | undefined, number>();
  const add = (node: PresetNode, via: string[], parent?: number, parentVersion?: string): void => {
    const { id, source, status, version, options, by, repeats, children } = node;
    const chain = [...via, source];
    const state =
      status === 'off' ? `switched off by ${by}` : status === 'repeated' ? 'already applied' : '';
    const detail = [version !== parentVersion && version, options && JSON.stringify(options), state]
      .filter(Boolean)
      .join('  ');
    const index =
      nodes.push({
        label: source,
        detail,
        depth: via.length,
        parent,
        repeats: byId.get(repeats),
        isApplied: status === 'applied',
      }) - 1;
    byId.set(id, index);
    if (status === 'applied' && !byChain.has(chainKey(chain))) byChain.set(chainKey(chain), index);
    for (const child of children) add(child, chain, index, version);
  };
  for (const root of nodesOf(result, cwd)) add(root, []);

  const keys = Array.from(leavesOf(shown(result, result.masked())), ([path, value]): PageKey => {
    const { steps } = result.explain(path);
    return {
      path: formatPath(path),
      value: JSON.stringify(value),
      winner: winnerOf(steps),
      steps: steps.map((step) => ({
        place: placeOfStep(step, cwd),
        node: byChain.get(chainKey([...step.via, step.source])) ?? byChain.get(chainKey(step.via)),
        via: step.via.join(' → '),
        wrote:
          step.wrote === undefined
            ? '(changed from above)'
            : JSON.stringify(shown(result, step.wrote)),
      })),
    };
  });
  return { nodes, keys };
}

/** The config's text is only ever inside the JSON, where no `<` is left, and the policy lets nothing else run or load. */
function pageOf(data: PageData): string {
  const { html, style, script } = JSON.parse(INSPECTOR_PAGE) as Record<
    'html' | 'style' | 'script',
    string
  >;
  const hash = (text: string): string =>
    `'sha256-${(require('node:crypto') as typeof Crypto).createHash('sha256').update(text).digest('base64')}'`;
  const policy = `default-src 'none'; img-src data:; style-src ${hash(style)}; script-src ${hash(script)}`;
  const parts: Record<string, string> = {
    head: `${GENERATOR}<meta http-equiv="Content-Security-Policy" content="${policy}"><style>${style}</style>`,
    scripts: `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script><script>${script}</script>`,
  };
  return html.replace(/<!-- (head|scripts) -->/g, (_, name: string) => parts[name] ?? '');
}

function checkReplaceable(file: string): void {
  const text = new Disk().isFile(file) ? Buffer.from(readFile(file, Infinity)) : undefined;
  if (!text?.length || text.includes(GENERATOR)) return;
  throw new PresetkitError(
    'ALREADY_EXISTS',
    'This file is not a page of the inspector, and is left as it is',
    { file, hint: 'Name another file with --out.' },
  );
}

export const inspect = defineOperation<Selection & { out: string }, { out: string; keys: number }>({
  name: 'inspect',
  description:
    'Writes one HTML page with the preset graph and the history of every key. It works offline.',
  fields: { ...SELECTION, out: { type: 'string', description: 'The file to write.' } },
  required: ['out'],
  writes: true,
  async run(input, context) {
    const subject = await subjectOf(input, context);
    const { cwd, env, filename } = subject.request;
    const result = await load(subject, context);
    const out = resolve(cwd, input.out);
    checkReplaceable(out);
    const about = [
      result.file ? shortFile(result.file, cwd) : 'no config file',
      env && `in ${env}`,
      filename && `for ${filename}`,
    ];
    const data = {
      title: subject.tool.name,
      subtitle: about.filter(Boolean).join(' '),
      ...pageData(result, cwd),
    };
    throwIfCancelled(context);
    writeAtomically(out, pageOf(data));
    return { out, keys: data.keys.length };
  },
});
