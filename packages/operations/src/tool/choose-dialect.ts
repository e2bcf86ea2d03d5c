import { resolve } from 'node:path';
import { displayFile } from '@presetkit/errors';
import type { Context } from '../request/context';
import type { Selection } from '../request/selection';
import { chooseByKey, type Outcome, type Question } from './by-key';
import { candidatesFor, searchAll, usable, usualChoice, type Candidate } from './detect';
import { dialectNamed, TRAITS, type Tool } from './dialects';
import { choiceNote, noChoice, offersOf } from './notes';
import { readerOf } from './other-tools';

/** What a command knows of the config that it is after. */
export interface Clues {
  /** A key path that it is to have. */
  path?: string;
  /** A file that is to be read in its place. */
  file?: string;
}

export interface Choice {
  tool: Tool;
  dialect?: string;
  /** Of the load that it took to choose. */
  outcome?: Outcome;
}

/** Where neither the command nor the settings name a tool. It logs what it chose. */
export async function chooseDialect(
  selection: Selection,
  { path, file }: Clues,
  cwd: string,
  { processEnv, logger }: Context,
  load: Question['load'],
): Promise<Choice> {
  const { config } = selection;
  let all: Candidate[] = config
    ? candidatesFor(config, cwd, processEnv)
    : searchAll(selection, cwd, processEnv);
  if (!config && file) {
    const named = candidatesFor(file, cwd, processEnv);
    const isPlainly = named.some(({ dialect }) => !TRAITS[dialect]?.isPreferred);
    if (named.length > 0 && (isPlainly || !usualChoice(all, selection, cwd))) all = named;
  }

  const given = config ?? file;
  const reader = given !== undefined && all.length === 0 && readerOf(given);
  if (reader) {
    const name = displayFile(resolve(cwd, given), cwd);
    logger.info(
      `Reading ${name} as it is written. ${reader.title} has no dialect, so nothing that the file extends is followed`,
    );
    return { tool: reader.tool };
  }

  const candidates = usable(all, selection);
  const usual = usualChoice(all, selection, cwd);
  const answer =
    path && candidates.length > 1
      ? await chooseByKey({ path, candidates, usual, cwd, load }, logger)
      : undefined;
  const chosen = answer?.candidate ?? usual;
  const offers = offersOf(all, cwd, chosen, config === undefined);
  if (!chosen) throw noChoice(all, offers);
  logger.info(choiceNote(chosen, offers, cwd), { dialect: chosen.dialect, file: chosen.file });
  return { tool: dialectNamed(chosen.dialect), dialect: chosen.dialect, outcome: answer?.outcome };
}
