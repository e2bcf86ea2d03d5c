import { loadParser, optionsFor } from './nodes';

/** The first syntax error in a module, with its line and column counted from 1. */
export function findSyntaxError(
  text: string,
  file: string,
): { reason: string; line: number; column: number } | undefined {
  try {
    loadParser().parse(text, { ...optionsFor(file), errorRecovery: false });
    return undefined;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number; column: number } };
    // The file may use a proposal, of which only the compiler can say whether it knows it.
    if (!loc || 'missingPlugin' in (error as Error)) return undefined;
    return { reason: message.replace(/ \(\d+:\d+\)$/, ''), line: loc.line, column: loc.column + 1 };
  }
}
