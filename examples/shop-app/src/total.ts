export interface Item {
  cents: number;
  count: number;
}

export function total(basket: Item[]): string {
  const sumInCents = basket.reduce((sum, { cents, count }) => sum + cents * count, 0);
  return `€${(sumInCents / 100).toFixed(2)}`;
}
