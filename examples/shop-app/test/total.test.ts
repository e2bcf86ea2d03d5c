import { total } from '../src/total';

it('adds up a basket', () => {
  const shown = total([{ cents: 150, count: 3 }]);
  if (shown !== '€4.50') throw new Error(`The total is ${shown}`);
});
