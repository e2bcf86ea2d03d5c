/** @param {{ cents: number, count: number }[]} basket */
export function total(basket) {
  const sumInCents = basket.reduce((sum, { cents, count }) => sum + cents * count, 0);
  return `€${(sumInCents / 100).toFixed(2)}`;
}
