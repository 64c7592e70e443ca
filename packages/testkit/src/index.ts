export { relativeError, ulpError } from './accuracy/error';
export { matchers, type NumericMatchers } from './accuracy/matchers';
export { type Accuracy, type AccuracyOptions, measureAccuracy, mergeAccuracy, type Sample } from './accuracy/measure';
export type { Reference } from './accuracy/reference';
export type { TableRow } from './accuracy/score';
