import { lazy } from 'react';
import { createRoot } from 'react-dom/client';
import logo from './logo.svg';
import './style.css';

const Basket = lazy(() => import('./basket'));

createRoot(document.getElementById('root') as HTMLElement).render(
  <main>
    <h1>
      <img src={logo} alt="" /> Tea &amp; Co
    </h1>
    <Basket cents={450} />
  </main>,
);
