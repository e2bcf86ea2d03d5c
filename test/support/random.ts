/** Makes a function that gives a whole number below `count`, the same ones for the same seed. */
export function randomFrom(seed) {
  let state = seed * 2654435761 + 1;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}
