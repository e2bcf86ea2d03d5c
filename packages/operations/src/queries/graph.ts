import type { GraphNode } from '@presetkit/core';
import { defineOperation } from '../request/operation';
import { packageFinder } from '../values/package-of';
import { SELECTION, type Selection } from '../request/selection';
import { load, subjectOf } from '../tool/subject';
import { shown, type Loaded } from '../values/shown';

export interface PresetNode extends GraphNode {
  /** The package that its file is in, unless that is the project's own. */
  package?: string;
  version?: string;
  /** The other packages that its code imports. */
  imports?: { package: string; version?: string }[];
  children: PresetNode[];
}

export function nodesOf(result: Loaded, cwd: string, skipped = false): PresetNode[] {
  const packageOf = packageFinder(result, cwd);
  const convert = ({ options, children, importedFiles = [], ...node }: GraphNode): PresetNode => {
    const { name, version } = packageOf(node.file) ?? {};
    const owners = new Map(
      importedFiles.flatMap((file) => packageOf(file) ?? []).map((one) => [one.name, one]),
    );
    for (const own of [name, 'presetkit']) owners.delete(own ?? '');
    const packages = [...owners.values()].map((one) => ({
      package: one.name,
      version: one.version,
    }));
    return {
      ...node,
      ...(name !== undefined && { package: name }),
      ...(version !== undefined && { version }),
      ...(options && { options: shown(result, options) as PresetNode['options'] }),
      ...(packages.length > 0 && { imports: packages }),
      children: children.map(convert),
    };
  };
  return (result.graph({ skipped, imports: true }) as GraphNode[]).map(convert);
}

export const graph = defineOperation<Selection, PresetNode[]>({
  name: 'graph',
  description:
    'Gives each source with its tree of presets: versions, options, imported packages, and what was repeated or switched off.',
  fields: SELECTION,
  async run(input, context) {
    const subject = await subjectOf(input, context);
    return nodesOf(await load(subject, context), subject.request.cwd);
  },
});
