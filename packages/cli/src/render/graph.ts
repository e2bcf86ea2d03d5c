import type { PresetNode } from '@presetkit/operations';
import { brief, oneLine } from './terminal';
import type { View } from './view';

export const GRAPH_FORMATS = ['tree', 'mermaid', 'dot'] as const;

const LONGEST_OPTIONS = 100;

/** A package's version is given once, and not again for each of its own files. */
function partsOf(
  node: PresetNode,
  parent: PresetNode | undefined,
): [name: string, options: string, state: string] {
  const { source, version, options, status, by = '' } = node;
  return [
    oneLine(version && node.package !== parent?.package ? `${source}@${version}` : source),
    options ? brief(options, LONGEST_OPTIONS) : '',
    status === 'off'
      ? oneLine(`switched off${by && ` by ${by}`}`)
      : status === 'repeated'
        ? 'already applied'
        : '',
  ];
}

function importsOf({ imports = [] }: PresetNode): string[] {
  return imports.map((one) =>
    oneLine(`imports ${one.package}${one.version ? `@${one.version}` : ''}`),
  );
}

function tree(nodes: PresetNode[], view: View, parent?: PresetNode, indent = ''): string[] {
  return nodes.flatMap((node, index) => {
    const [branch, below] = !parent
      ? ['', '']
      : index === nodes.length - 1
        ? ['└─ ', '   ']
        : ['├─ ', '│  '];
    const [name, options, state] = partsOf(node, parent);
    const label = [
      state ? view.paint('dim', name) : name,
      view.paint('cyan', options),
      state && view.paint('yellow', `(${state})`),
    ];
    return [
      indent + branch + label.filter(Boolean).join(' '),
      ...importsOf(node).map(
        (one) =>
          `${indent}${below}${node.children.length > 0 ? '│' : ' '}  ${view.paint('dim', one)}`,
      ),
      ...tree(node.children, view, node, indent + below),
    ];
  });
}

interface Syntax {
  start: string[];
  end: string[];
  node(id: string, lines: string[], isOff: boolean): string;
  edge(from: string, to: string, isDashed: boolean): string;
}

// In Mermaid a number entity is always text. In DOT a backslash or an ampersand starts an escape.
const forMermaid = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ./@_,-]/gu, (character) => `#${character.codePointAt(0)};`);
const forDot = (text: string): string => text.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;');

const SYNTAXES: Record<'mermaid' | 'dot', Syntax> = {
  mermaid: {
    start: ['flowchart LR'],
    end: [],
    node: (id, lines, isOff) =>
      `${id}["${lines.map(forMermaid).join('<br>')}"]${isOff ? `\n  style ${id} stroke-dasharray: 4` : ''}`,
    edge: (from, to, isDashed) => `${from} ${isDashed ? '-.->' : '-->'} ${to}`,
  },
  dot: {
    start: ['digraph presets {', '  rankdir=LR;', '  node [shape=box];'],
    end: ['}'],
    node: (id, lines, isOff) =>
      `${id} [label="${lines.map(forDot).join('\\n')}"${isOff ? ', style=dashed' : ''}];`,
    edge: (from, to, isDashed) => `${from} -> ${to}${isDashed ? ' [style=dashed]' : ''};`,
  },
};

/** A preset that is met again is a dashed edge to its one node. */
function statements(nodes: PresetNode[], syntax: Syntax, parent?: PresetNode): string[] {
  return nodes.flatMap((node) => [
    ...(node.status === 'repeated'
      ? []
      : [
          syntax.node(
            `n${node.id}`,
            [...partsOf(node, parent).filter(Boolean), ...importsOf(node)],
            node.status === 'off',
          ),
        ]),
    ...(parent
      ? [syntax.edge(`n${parent.id}`, `n${node.repeats ?? node.id}`, node.status !== 'applied')]
      : []),
    ...statements(node.children, syntax, node),
  ]);
}

export function renderGraph(
  nodes: PresetNode[],
  format: (typeof GRAPH_FORMATS)[number],
  view: View,
): string {
  if (format === 'tree')
    return tree(nodes, view).join('\n') || 'There is no config, and nothing else sets a value.';
  const syntax = SYNTAXES[format];
  return [
    ...syntax.start,
    ...statements(nodes, syntax).map((line) => `  ${line}`),
    ...syntax.end,
  ].join('\n');
}
