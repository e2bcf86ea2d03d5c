import './style.css';

const basket = [
  { cents: 450, count: 2 },
  { cents: 199, count: 1 },
];

void import('./total.js').then(({ total }) =>
  document.querySelector('main')?.append(`Total: ${total(basket)}`),
);
