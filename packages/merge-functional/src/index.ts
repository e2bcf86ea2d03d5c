export { functionalMerge, pipeMerge, type FunctionMerger } from './functional-merge';
