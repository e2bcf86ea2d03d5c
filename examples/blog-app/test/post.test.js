import { post } from '../src/post.js';

it('shows a post in grey', () => {
  const { color } = getComputedStyle(document.body.appendChild(post('Hello')));
  if (color !== 'rgb(90, 90, 90)') throw new Error(`The colour is ${color}`);
});
