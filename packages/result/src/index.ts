export { attempt, attemptSync, type Outcome } from './attempt';
