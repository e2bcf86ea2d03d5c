// Holds the reference of options to the product: its declarations, and the checks that it makes at run time.
import { join } from 'node:path';
import { ENGINE_OPTIONS, RESOLVE_OPTIONS } from '@presetkit/core/internal';
import { createLoader, LOAD_OPTIONS, LOADER_OPTIONS } from '@presetkit/loader';
import ts from 'typescript';
import { repository } from '../support/project';
import { read } from './pages';

/** The text under each heading that names an option, up to the next heading of any level. */
const sections = new Map(
  read('docs/reference/options.md')
    .split(/^(?=#{2,} )/m)
    .flatMap((text) => {
      const [, name] = /^#{3,4} `(.*)`\n/.exec(text) ?? [];
      return name ? [[name, text]] : [];
    }),
);

const TYPES = ['LoaderOptions', 'LoadOptions', 'SearchOptions', 'EngineOptions', 'ResolveOptions'];
/** Their keys are those of a standard, not options of ours. */
const SCHEMAS = ['schema', 'layerSchema', 'jsonSchema', 'schemas'];

/** Every `option` and `option.part` in the built package's declarations. */
function declaredOptions() {
  const entry = join(repository, 'dist/types/src/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.Node16, types: [] });
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry));

  /** The fields of an object, or of the objects in a union, a list or a record. */
  function partsOf(type) {
    if (type.isUnion()) return type.types.flatMap(partsOf);
    if (!(type.flags & ts.TypeFlags.Object) || type.getCallSignatures().length > 0) return [];
    const item = type.getNumberIndexType() ?? type.getStringIndexType();
    return item ? partsOf(item) : type.getProperties();
  }

  return TYPES.flatMap((name) => {
    const symbol = checker.getAliasedSymbol(checker.tryGetMemberInModuleExports(name, module));
    return checker.getDeclaredTypeOfSymbol(symbol).getProperties();
  }).flatMap((option) => {
    const parts = SCHEMAS.includes(option.name) ? [] : partsOf(checker.getTypeOfSymbol(option));
    return [option.name, ...parts.map((part) => `${option.name}.${part.name}`)];
  });
}

/** The parts that the loader accepts in an option. It lists them when it refuses one that resembles none. */
function acceptedParts(option) {
  const unknown = { '?????': true };
  const forms = [unknown, [unknown], { key: unknown }, { key: { ...unknown, when: () => true } }];
  return forms.flatMap((value) => {
    try {
      createLoader({ name: 'demo', [option]: value });
      return [];
    } catch ({ hint }) {
      return /^The options are: (.*)\.$/.exec(hint)?.[1].split(', ') ?? [];
    }
  });
}

const sorted = (names) => [...new Set(names)].sort();

test('the headings are exactly the options of the public types, with their parts', () => {
  expect(sorted(sections.keys())).toEqual(sorted(declaredOptions()));
});

test('each option and part that is accepted at run time has a heading', () => {
  const parts = Object.keys(LOADER_OPTIONS).flatMap((option) =>
    acceptedParts(option).map((part) => `${option}.${part}`),
  );
  // If the hint is reworded, no part would be found, and this test would check too little.
  expect(parts).toEqual(
    expect.arrayContaining(['presets.key', 'searchPlaces.key', 'keys.process', 'blocks.omit']),
  );
  const lists = { ...ENGINE_OPTIONS, ...RESOLVE_OPTIONS, ...LOADER_OPTIONS, ...LOAD_OPTIONS };
  expect([...Object.keys(lists), ...parts].filter((name) => !sections.has(name))).toEqual([]);
});

test('each option has a sample that runs and uses it', () => {
  const hasSample = ([name, text]) =>
    [...text.matchAll(/^<!-- example -->\s*```js\n([^]*?)^```$/gm)].some(([, code]) =>
      code.split(/\W+/).includes(name.split('.').at(-1)),
    );
  expect([...sections].filter((section) => !hasSample(section)).map(([name]) => name)).toEqual([]);
});

test('each option states its type, its default, and the functions that take it', () => {
  const takers = {
    loader: LOADER_OPTIONS,
    engine: ENGINE_OPTIONS,
    load: LOAD_OPTIONS,
    resolve: RESOLVE_OPTIONS,
  };
  const line = /^\*\*Type:\*\* .+ · \*\*(?:Default:\*\* .+|Required\*\*) · \*\*For:\*\* (.+)$/m;
  for (const [name, text] of sections) {
    const expected = Object.keys(takers).filter((taker) => name.split('.')[0] in takers[taker]);
    expect([name, line.exec(text)?.[1]]).toEqual([name, expected.join(', ')]);
  }
});

test('the contents link to each option', () => {
  const [contents] = read('docs/reference/options.md').split(/^## /m);
  const isListed = (name) => contents.includes(`[\`${name}\`](#${name.toLowerCase()})`);
  expect([...sections.keys()].filter((name) => !name.includes('.') && !isListed(name))).toEqual([]);
});
