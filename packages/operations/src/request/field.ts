/** The JSON Schema of one field of an input. */
export interface Field {
  type: 'string' | 'boolean' | 'integer' | 'object';
  description: string;
  enum?: readonly string[];
  minimum?: number;
}
