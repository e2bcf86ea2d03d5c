export { schemaFailure, type Blame, type Problem } from './issues';
export { checkJsonSchema } from './json-schema';
export { whyNoSchema } from './not-a-schema';
export { isStandard, SchemaShape } from './shape';
export { problemsOfIssue } from './standard-schema';
export type { Subschemas } from './subschemas';
export type { JsonSchema, OtherSchemas, Schema, StandardIssue, StandardSchema } from './types';
