import { useState } from 'react';
import styles from './basket.module.css';
import { total } from './total';

export default function Basket({ cents }: { cents: number }) {
  const [count, setCount] = useState(1);
  return (
    <p>
      <output className={styles.total}>Total: {total([{ cents, count }])}</output>
      <button onClick={() => setCount(count + 1)}>One more</button>
    </p>
  );
}
