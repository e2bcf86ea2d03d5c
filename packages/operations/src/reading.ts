import { check } from './check/check';
import { describe } from './describe/describe';
import { diff } from './diff/diff';
import { explain } from './queries/explain';
import { graph } from './queries/graph';
import { locations } from './queries/locations';
import type { Operation } from './request/operation';
import { print } from './queries/print';
import { schema } from './queries/schema';
import { search } from './search/search';

/** The operations that leave the project as it is, by name. The daemon and the MCP server offer these. */
export const READING: ReadonlyMap<string, Operation<never, unknown>> = new Map(
  Object.entries({ print, explain, graph, check, diff, locations, schema, search, describe }),
);
