import { isFields, type Fields } from '../values';

/** The name that a load asks for, as `api: { configName }`. */
export function configNameOf(api: unknown): string | undefined {
  const name = isFields(api) ? api.configName : undefined;
  if (name === undefined || typeof name === 'string') return name;
  throw new Error('"api.configName" must be a string');
}

/** The index of the compiler that is meant, among those that a file exports. */
export function pickCompiler(compilers: readonly unknown[], wanted: string | undefined): number {
  const all = compilers.filter(isFields);
  const found = wanted === undefined ? all : all.filter(({ name }) => name === wanted).slice(0, 1);
  if (found.length === 1) return compilers.indexOf(found[0]);
  const nameOf = ({ name }: Fields): string => (name ? JSON.stringify(name) : 'one without a name');
  const names = all.map(nameOf).join(', ');
  if (wanted !== undefined) throw new Error(`no compiler is named "${wanted}". It has ${names}.`);
  const advice = all.some(({ name }) => name) ? 'Pick one' : 'Give each a "name", and pick one';
  throw new Error(
    `it has ${all.length} compilers: ${names}. ${advice} with --config-name, or with the option api: { configName }.`,
  );
}
