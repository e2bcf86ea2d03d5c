export { schemaFailure, type Blame, type Problem } from './issues';
export { checkJsonSchema } from './json-schema';
export { isStandard, SchemaShape } from './shape';
export { problemsOfIssue } from './standard-schema';
export type { JsonSchema, Schema, StandardIssue, StandardSchema } from './types';
