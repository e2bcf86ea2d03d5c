import type { Found } from '@presetkit/operations';
import { oneLine } from './terminal';
import type { View } from './view';

export function renderFound(found: Found[], { paint }: View): string {
  const blocks = found.map(({ name, version, id, kind, inUse, highlights }) => {
    const about = [kind, id !== name && `write "${id}"`, inUse && 'in use']
      .filter(Boolean)
      .join(', ');
    const excerpt = highlights
      .map(({ text, isMatch }) => ({ text: oneLine(text.replace(/\s+/g, ' ')), isMatch }))
      .map(({ text, isMatch }) => (isMatch ? paint('yellow', text) : text))
      .join('')
      .trim();
    return `${paint('bold', oneLine(version ? `${name}@${version}` : name))}   ${paint('dim', oneLine(about))}${excerpt && `\n  ${excerpt}`}`;
  });
  return blocks.join('\n') || 'No installed preset or plugin matches';
}
