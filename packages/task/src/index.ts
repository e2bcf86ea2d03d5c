export { remember } from './remember';
export { done, isThenable, runAsync, runSync, type Task } from './task';
export { asyncInSync, failureOf, lineInStack, runUserCode, type UserCode } from './user-code';
