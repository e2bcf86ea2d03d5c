import { Redactor } from '@presetkit/core/internal';
import { invalidOption, PresetkitError, type Key } from '@presetkit/errors';
import { isPlain, ownValue, type Plain } from '@presetkit/merge-deep';
import {
  checkJsonSchema,
  isStandard,
  problemsOfIssue,
  schemaFailure,
  SchemaShape,
  whyNoSchema,
  type JsonSchema,
  type Problem,
  type Schema,
  type StandardSchema,
  type Subschemas,
} from '@presetkit/schema';
import type { ToolOperation } from './types';

/** What is kept of a schema's top level, besides its fields: that which a `$ref` needs. */
const KEPT = ['$schema', '$id', '$defs', 'definitions', 'patternProperties'];
const DEEPEST = 100;

/** The JSON Schema of what a library's objects show. `above` ends one that contains itself. */
function sketchOf(here: Subschemas, above: Subschemas[] = []): Plain {
  if (above.includes(here)) return {};
  const inner = (key: Key): Plain => sketchOf(here.child(key), [...above, here]);
  const [types, { keys, literals }] = [[...new Set(here.types)], here];
  const isChoice = literals.length > 0 && here.nodes.every((node) => !node.type);
  return {
    type: types.length > 1 ? types : types[0],
    description: here.annotations('description')[0],
    default: here.default,
    enum: isChoice ? literals : undefined,
    items: types.includes('array') ? inner(0) : undefined,
    properties: keys.length > 0 ? Object.fromEntries(keys.map((k) => [k, inner(k)])) : undefined,
    additionalProperties: here.nodes.some((node) => node.additionalProperties)
      ? inner('')
      : undefined,
  };
}

/** A library's objects don't say which keys are required, but it complains of those. */
function missedBy(schema: StandardSchema): string[] {
  const result = schema['~standard'].validate({});
  if ('then' in result) return (void result.catch(() => undefined), []);
  const paths = (result.issues ?? []).flatMap(problemsOfIssue).map(({ path }) => path);
  return [...new Set(paths.flatMap((path) => (path.length === 1 ? String(path[0]) : [])))];
}

class InputSecrets extends Redactor {
  constructor(find: () => Iterable<string>) {
    super();
    this.texts.add(find);
  }
}

function* secretsIn(value: unknown, here: Subschemas, isSecret = false): Generator<string> {
  const isHidden = isSecret || here.all.some((node) => node.writeOnly === true);
  if (typeof value === 'object' && value !== null)
    for (const [key, inner] of Object.entries(value))
      yield* secretsIn(inner, here.child(Array.isArray(value) ? Number(key) : key), isHidden);
  else if (isHidden && /^(string|number)$/.test(typeof value)) yield String(value);
}

/** ajv fills defaults in, and the caller's object must stay as it is. */
function copyOf(value: unknown, depth = 0): unknown {
  if (depth > DEEPEST)
    throw new PresetkitError('LIMIT_EXCEEDED', `The input is more than ${DEEPEST} levels deep`);
  if (Array.isArray(value)) return value.map((item) => copyOf(item, depth + 1));
  if (!isPlain(value)) return value;
  const given = Object.entries(value).filter(([, inner]) => inner !== undefined);
  return Object.fromEntries(given.map(([key, inner]) => [key, copyOf(inner, depth + 1)]));
}

/** The schema of an operation's own fields, of whichever kind. */
export class InputSchema {
  /** One object with all fields, also those of a union's branches, since MCP takes no other form. */
  readonly json: ToolOperation['inputSchema'];
  private readonly shape: SchemaShape;

  constructor(
    private readonly owner: string,
    private readonly schema: Schema,
    jsonSchema: JsonSchema | undefined,
  ) {
    const refuse = (why: string, hint?: string): PresetkitError =>
      invalidOption(`The "input" of ${owner} cannot be used: ${why}`, hint);
    const fault = whyNoSchema(schema);
    if (fault) throw refuse(fault.replace('key of the config', 'field'));
    this.shape = new SchemaShape(schema, jsonSchema);
    const top = this.shape.read();
    if (top.nodes.length === 0)
      throw refuse(
        this.shape.unreadable ?? 'its library offers no JSON Schema',
        'Describe the fields in "jsonSchema", for the flags and for MCP.',
      );
    if (top.types.length > 0 && !top.types.includes('object'))
      throw refuse('it must describe an object');
    const root = this.shape.root ?? { ...sketchOf(top), required: missedBy(schema as never) };
    const described = JSON.parse(JSON.stringify(root)) as Plain;
    const whole = new SchemaShape(described).read();
    const fieldOf = (key: string): object => {
      const all = whole.nodes.flatMap(({ properties }) => ownValue(properties, key) ?? []);
      const [first = {}, ...others] = all.map((one) => (isPlain(one) ? one : {}));
      return others.length > 0 ? { anyOf: [first, ...others] } : first;
    };
    this.json = {
      ...Object.fromEntries(Object.entries(described).filter(([key]) => KEPT.includes(key))),
      type: 'object',
      properties: Object.fromEntries(whole.keys.map((key) => [key, fieldOf(key)])),
      required: [...new Set(whole.annotations('required', 0).flat() as string[])].filter(
        (key) => whole.child(key).default === undefined,
      ),
      additionalProperties: whole.annotations('additionalProperties').find(Boolean) ?? false,
    };
  }

  /** Knows the values of the fields that are `writeOnly`. */
  secretsOf(input: Plain): Redactor {
    const copy = this.shape.hasWriteOnly ? copyOf(input) : {};
    return new InputSecrets(() => secretsIn(copy, this.shape.read()));
  }

  /** Gives what the schema makes of the input, or throws all that is wrong with it. */
  async check(input: Plain): Promise<unknown> {
    const { schema, shape, json } = this;
    const given = copyOf(input) as Plain;
    const { value, problems } = isStandard(schema)
      ? await this.validate(schema, given)
      : checkJsonSchema(schema, () => copyOf(given));
    // Many schemas pass over a misspelt key, which the command would refuse as a flag.
    const isOpen = json.additionalProperties || json.patternProperties;
    const unknown = Object.keys(given)
      .filter((key) => !isOpen && !Object.hasOwn(json.properties, key))
      .map((key) => ({ path: [key], message: 'is not a known key', isUnknownKey: true }));
    if (!problems && unknown.length === 0) return value;
    const isSecret = (path: Key[]): boolean =>
      path.some((_, end) => shape.at(path.slice(0, end + 1)).some((node) => node.writeOnly));
    const { summary, details } = schemaFailure(
      `The input of ${this.owner} is not valid`,
      [...unknown, ...(problems ?? [])],
      { value: given, shape, isSecret, blame: () => undefined },
    );
    throw new PresetkitError('INVALID_OPTIONS', summary, details);
  }

  private async validate(
    schema: StandardSchema,
    given: Plain,
  ): Promise<{ value?: unknown; problems?: Problem[] }> {
    const result = await schema['~standard'].validate(given);
    return result.issues ? { problems: result.issues.flatMap(problemsOfIssue) } : result;
  }
}
