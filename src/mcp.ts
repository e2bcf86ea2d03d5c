export { serveMcp, type McpOptions } from '@presetkit/mcp';
