// A process that runs out of heap ends without an error, so what a text will need is estimated first.
import type * as V8 from 'node:v8';
import type * as Threads from 'node:worker_threads';
import { PresetkitError } from '@presetkit/errors';
import type { SourceText } from '../text/position';
import { tallyOf, type Syntax, type Tally } from './tally';

const YAML = { objects: 800, compact: 1000, values: 800, characters: 35 };

/** The most bytes that each was seen to need. For a file, that includes the engine's copies of its value. */
const NEEDS = {
  json: { objects: 400, keys: 50, names: 230, classes: 550, values: 70, characters: 5 },
  jsonc: {
    escapes: 80,
    objects: 400,
    keys: 300,
    names: 230,
    classes: 550,
    values: 140,
    characters: 5,
  },
  json5: {
    objects: 400,
    keys: 50,
    names: 230,
    classes: 550,
    values: 70,
    characters: 4,
    content: 35,
  },
  yaml: YAML,
  yamlLines: YAML,
  toml: {
    escapes: 80,
    objects: 520,
    keys: 100,
    names: 230,
    classes: 550,
    values: 70,
    characters: 6,
  },
  ini: {
    escapes: 80,
    objects: 700,
    keys: 200,
    names: 250,
    classes: 400,
    values: 120,
    characters: 8,
  },
  dotenv: { escapes: 80, objects: 400, keys: 1500, values: 120, characters: 8 },
  code: {
    objects: 450,
    keys: 100,
    names: 230,
    classes: 550,
    values: 70,
    tokens: 10,
    characters: 6,
  },
  /** A value that is not backed by text, as what YAML's aliases expand to. */
  copies: { objects: 280, keys: 200, values: 30 },
  /** Matching the items of lists by their content, for `explain`. */
  aligning: { values: 600 },
  compiling: { escapes: 80, tokens: 900, characters: 30 },
  keyLines: { objects: 220, values: 130, keys: 50, characters: 2 },
  codeLines: { escapes: 80, tokens: 450, characters: 6 },
} satisfies Record<string, Partial<Tally>>;

type Work = keyof typeof NEEDS;

const MIB = 2 ** 20;
/** A shorter text is not worth the estimate. */
export const SMALL_TEXT = 100_000;
/** V8 counts its young generation into the heap, though nothing can stay there. */
const YOUNG_BYTES = 48 * MIB;
/** The needs are those of the worst shapes, so a heap of the usual size refuses only what it surely cannot hold. YAML's are close. */
const [USUAL_HEAP, LEEWAY] = [1024 * MIB, 4];

/** The size of the heap's old generation, and how much of it is free. */
function heap(): { size: number; free: number } {
  const { heap_size_limit: limit, used_heap_size: used } = (
    require('node:v8') as typeof V8
  ).getHeapStatistics();
  // The young generation's size depends on the machine and on V8, so a size that was asked for is more exact.
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const asked =
    (require('node:worker_threads') as typeof Threads).resourceLimits?.maxOldGenerationSizeMb ??
    Number([...flags.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1]);
  const size = asked * MIB < limit && asked > 0 ? asked * MIB : limit - YOUNG_BYTES;
  return { size, free: size - used };
}

/** Whether the heap has room for some work on a text. */
export function hasRoom(work: Work, tally: Partial<Tally>): boolean {
  const counts = { ...tally, objects: (tally.objects ?? 0) + (tally.dots ?? 0) };
  const needed = Object.entries(NEEDS[work]).reduce(
    (sum, [what, bytes]) => sum + bytes * (counts[what as keyof Tally] ?? 0),
    0,
  );
  const { size, free } = heap();
  return needed / (work !== 'yaml' && size > USUAL_HEAP ? LEEWAY : 1) < free;
}

export function outOfMemory(file: string | undefined, work: Work): PresetkitError {
  const hint = 'Give Node more with --max-old-space-size';
  const isCostly = ['yaml', 'json5', 'compiling'].includes(work);
  const summary = `The file is too large to be ${work === 'compiling' ? 'compiled' : 'read'} in the memory of this process`;
  return new PresetkitError('LIMIT_EXCEEDED', summary, {
    file,
    hint: isCostly ? `${hint}, or keep the data in JSON, which needs far less.` : `${hint}.`,
  });
}

/** Refuses a text that would end the process for want of memory. */
export function checkMemory(
  { text, file }: Pick<SourceText, 'text' | 'file'>,
  work: Work,
  syntax: Syntax,
): void {
  if (!fitsInHeap(text, work, syntax)) throw outOfMemory(file, work);
}

export function fitsInHeap(text: string, work: Work, syntax: Syntax): boolean {
  return text.length < SMALL_TEXT || hasRoom(work, tallyOf(text, syntax));
}
