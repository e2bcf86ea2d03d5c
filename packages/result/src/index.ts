export { attempt, type Outcome } from './attempt';
