import { join } from 'node:path';
import { createEngine } from 'presetkit';
import { digest, history, presetTree } from './report';
import { lintTool } from './tool';

const [rule = 'curly'] = process.argv.slice(2);
const cwd = join(import.meta.dirname, 'project');
const { config, layers, explain } = await createEngine(lintTool).resolve('./lint.config.yaml', {
  cwd,
});

const sections = [presetTree(layers), digest(config), history(rule, explain(['rules', rule]), cwd)];
console.log(sections.map((lines) => lines.join('\n')).join('\n\n'));
