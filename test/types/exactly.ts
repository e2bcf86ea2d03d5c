type Same<A, B> = 0 extends 1 & B ? false : [A, B] extends [B, A] ? true : false;

/** Compiles only if the value has this type, and not `any`. */
export const exactly =
  <Expected>() =>
  <Actual>(value: Actual, same: Same<Expected, Actual>) => [value, same];
