import type { SourceText } from '../text/position';

/** Any number that is shorter, and has no exponent, is exact. */
const SHORTEST_INEXACT = 14;

const significant = (digits: string): string => digits.replace(/\D/g, '').replace(/^0+/, '');

/** Why a number does not say what was written. A fraction is expected to be rounded. */
function lossOf(written: string): string | undefined {
  const text = written.replace(/^[-+]/, '').replaceAll('_', '');
  const value = Number(text);
  if (!/^[\d.]/.test(text) || Number.isNaN(value)) return undefined;
  if (value === Infinity) return 'is too large, and is read as infinity';
  if (value === 0 && /^[0.]*[1-9]/.test(text)) return 'is too small, and is read as 0';
  if (Number.isSafeInteger(value) || !/^(?:\d+|0[xo][\da-f]+)$/i.test(text)) return undefined;
  // One that prints as it was written has lost nothing that anyone sees.
  const [shown = ''] = value.toExponential().split('e');
  const digits = significant(text);
  const isKept = /^0[xo]/i.test(text)
    ? BigInt(text) === BigInt(value)
    : significant(shown).padEnd(digits.length, '0') === digits;
  return isKept ? undefined : 'has more digits than a number can hold, and is rounded';
}

/** Warns if the token at `offset` is a number that loses its digits. */
export function checkNumber(source: SourceText, written: string, offset: number): void {
  const loss = (written.length >= SHORTEST_INEXACT || /\d\.?e/i.test(written)) && lossOf(written);
  if (loss)
    source.warn('INEXACT_NUMBER', `This number ${loss}`, offset, 'Put it in quotes to keep it.');
}
