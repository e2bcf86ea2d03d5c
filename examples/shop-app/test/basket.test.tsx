import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import Basket from '../src/basket';

it('shows the new total in brown after a click', () => {
  const box = document.body.appendChild(document.createElement('div'));
  flushSync(() => createRoot(box).render(<Basket cents={150} />));
  flushSync(() => box.querySelector('button')?.click());

  const output = box.querySelector('output') as HTMLElement;
  const shown = `${output.textContent} in ${getComputedStyle(output).color}`;
  if (shown !== 'Total: €3.00 in rgb(90, 60, 30)') throw new Error(`It shows ${shown}`);
});
