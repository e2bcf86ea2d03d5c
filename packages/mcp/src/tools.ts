import type { CallToolResult, Tool } from '@modelcontextprotocol/sdk/types.js';
import type { Service } from '@presetkit/daemon';
import type { PresetkitError } from '@presetkit/errors';
import type { LogRecord } from '@presetkit/operations';

/** A server that was started for one tool offers no choice of another. */
export function toolsOf(service: Service): Tool[] {
  return Array.from(service.operations, ([name, { description, inputSchema, isReadOnly }]) => ({
    name,
    description,
    inputSchema: {
      ...inputSchema,
      properties: Object.fromEntries(
        Object.entries(inputSchema.properties).filter(
          ([field]) => !service.fixedFields(name).includes(field),
        ),
      ),
    },
    // What else a tool's own operation does is not known.
    annotations: {
      readOnlyHint: isReadOnly,
      ...(service.isOurs(name) && { idempotentHint: true, openWorldHint: false }),
    },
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
