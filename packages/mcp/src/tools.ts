import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import type { PresetkitError } from '@presetkit/errors';
import { READING, type LogRecord } from '@presetkit/operations';

export const CHOICES = ['name', 'tool', 'dialect'];

/** A server that was started for one tool offers no choice of another. */
export function toolsOf(isChosen: boolean): Tool[] {
  return Array.from(READING, ([name, { description, inputSchema, isReadOnly }]) => ({
    name,
    description,
    inputSchema: {
      ...inputSchema,
      properties: Object.fromEntries(
        Object.entries(inputSchema.properties).filter(
          ([field]) => !isChosen || !CHOICES.includes(field),
        ),
      ),
    },
    annotations: { readOnlyHint: isReadOnly, idempotentHint: true, openWorldHint: false },
  }));
}

/** The first text is the JSON that the command prints with --json. Each note and warning follows as a text of its own. */
export function resultOf(
  outcome: { value: unknown } | { error: PresetkitError },
  log: LogRecord[],
): CallToolResult {
  const isError = 'error' in outcome;
  const texts = [
    JSON.stringify(isError ? outcome : outcome.value),
    ...log.map(({ level, message }) => `${level === 'info' ? 'note' : 'warning'}: ${message}`),
  ];
  return { content: texts.map((text) => ({ type: 'text', text })), ...(isError && { isError }) };
}
