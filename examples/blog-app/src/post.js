import { quiet } from './post.css';

/** @param {string} text */
export function post(text) {
  return Object.assign(document.createElement('p'), { className: quiet, textContent: text.trim() });
}
