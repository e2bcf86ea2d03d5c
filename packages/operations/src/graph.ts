import { dirname, sep } from 'node:path';
import { Disk, type GraphNode } from '@presetkit/core';
import { defineOperation } from './operation';
import { SELECTION, type Selection } from './tool/selection';
import { load, subjectOf, type Loaded } from './tool/subject';
import { shown } from './values/shown';

export interface PresetNode extends GraphNode {
  /** The package that its file is in, unless that is the project's own. */
  package?: string;
  version?: string;
  children: PresetNode[];
}

export function nodesOf(result: Loaded, cwd: string): PresetNode[] {
  const disk = new Disk();
  const project = (result.file ? disk.realPath(dirname(result.file)) : cwd) + sep;

  function packageOf(file: string | undefined): Pick<PresetNode, 'package' | 'version'> {
    const root = file && disk.packageRoot(dirname(file));
    if (!root || project.startsWith(root + sep)) return {};
    const { name, version } = disk.manifest(root) ?? {};
    // A build folder may have a package.json that only sets the module type.
    if (typeof name !== 'string') return dirname(root) === root ? {} : packageOf(root);
    return { package: name, ...(typeof version === 'string' && { version }) };
  }

  const convert = ({ options, children, ...node }: GraphNode): PresetNode => ({
    ...node,
    ...packageOf(node.file),
    ...(options && { options: shown(result, options) as PresetNode['options'] }),
    children: children.map(convert),
  });
  return result.graph().map(convert);
}

export const graph = defineOperation<Selection, PresetNode[]>({
  name: 'graph',
  description:
    'Gives each source with its tree of presets: versions, options, and what was repeated or switched off.',
  fields: SELECTION,
  async run(input, context) {
    const subject = await subjectOf(input, context);
    return nodesOf(await load(subject, context), subject.request.cwd);
  },
});
