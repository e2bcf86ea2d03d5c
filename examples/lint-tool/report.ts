import { relative } from 'node:path';
import type { Explanation, Layer, Step } from 'presetkit';
import type { LintConfig } from './tool';

/** Draws the layers that were reached through exactly the sources in `via`, and those below them. */
export function presetTree(layers: Layer[], via: string[] = [], indent = ''): string[] {
  const level = layers.filter((layer) => layer.via.join('\n') === via.join('\n'));
  return level.flatMap(({ source }, index) => {
    const [branch, below] =
      via.length === 0 ? ['', ''] : index === level.length - 1 ? ['└─ ', '   '] : ['├─ ', '│  '];
    return [indent + branch + source, ...presetTree(layers, [...via, source], indent + below)];
  });
}

export function digest({ rules, plugins = [], env = {} }: LintConfig): string[] {
  const severities = Object.values(rules).map((rule) => [rule].flat()[0]);
  const counts = ['off', 'warn', 'error'].map(
    (name, number) =>
      `${severities.filter((one) => one === name || one === number).length} ${name}`,
  );
  return [
    `rules    ${severities.length}: ${counts.join(', ')}`,
    `plugins  ${plugins.join(', ')}`,
    `env      ${Object.keys(env).join(', ')}`,
  ];
}

function placeOf({ source, file, line }: Step, cwd: string): string {
  const name = file ? relative(cwd, file).replace(/.*node_modules./, '') : source;
  return line ? `${name}:${line}` : name;
}

export function history(rule: string, { value, steps }: Explanation, cwd: string): string[] {
  if (steps.length === 0) return [`No preset sets the rule ${rule}`];
  const rows = steps.map((step) => [placeOf(step, cwd), JSON.stringify(step.wrote)]);
  const widthOf = (column: number): number =>
    Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return [
    `rules.${rule} = ${JSON.stringify(value)}`,
    ...rows.map((row, index) => {
      const cells = row.map((cell, column) => cell.padEnd(widthOf(column)));
      return `  ${index + 1}. ${cells.join('  ')}  ${index === rows.length - 1 ? 'wins' : 'overridden'}`;
    }),
  ];
}
