// What a config of the benchmark may hold.

exports.jsonSchema = {
  type: 'object',
  properties: {
    rules: {
      type: 'object',
      additionalProperties: {
        type: 'object',
        properties: {
          level: { enum: ['warn', 'error'] },
          options: { type: 'object', properties: { max: { type: 'integer', minimum: 0 } } },
        },
        required: ['level'],
        additionalProperties: false,
      },
    },
    settings: { type: 'object', properties: { target: { type: 'string', pattern: '^es' } } },
    list: { type: 'array', items: { type: 'string' }, default: [] },
  },
  additionalProperties: false,
};

exports.zodSchema = (/** @type {typeof import('zod')} */ z) =>
  z.object({
    rules: z
      .record(
        z.string(),
        z.strictObject({
          level: z.enum(['warn', 'error']),
          options: z.looseObject({ max: z.int().min(0) }),
        }),
      )
      .default({}),
    settings: z.looseObject({ target: z.string().regex(/^es/).optional() }),
    list: z.array(z.string()).default([]),
    port: z.int().default(80),
    verbose: z.boolean().default(false),
  });
