import { check } from './check/check';
import { diff } from './diff';
import { explain } from './explain';
import { graph } from './graph';
import { locations } from './locations';
import type { Operation } from './operation';
import { print } from './print';
import { schema } from './schema';
import { search } from './search/search';

/** The operations that leave the project as it is, by name. The daemon and the MCP server offer these. */
export const READING: ReadonlyMap<string, Operation<never, unknown>> = new Map(
  Object.entries({ print, explain, graph, check, diff, locations, schema, search }),
);
