export type { ComplexReference } from './accuracy/complex';
export type { AllCloseOptions } from './accuracy/criteria';
export { relativeError, ulpError } from './accuracy/error';
export { exactDigits } from './accuracy/exactDigits';
export { matchers } from './accuracy/matchers';
export type { NumericMatchers } from './accuracy/matcherTypes';
export { type Accuracy, type AccuracyOptions, measureAccuracy, mergeAccuracy, type Sample } from './accuracy/measure';
export type { Reference } from './accuracy/reference';
export type { TableRow } from './accuracy/score';

export type { Cell } from './data/cell';
export { dummyParam, type Param, periodicParam, powerParam, type RandomOptions, randomParam } from './data/params';
export type { ReadOptions } from './data/read/options';
export { type Column, readColumns } from './data/read/readColumns';
export { readTable, type Table } from './data/read/readTable';
export { TableError } from './data/read/tableError';
export { type Tabulated, TestData } from './data/testData';

export type { FrameOptions } from './plot/frame';
export { type Curve, type PlotOptions, plotSvg } from './plot/plot';
export { type Truth, type UlpPlotOptions, ulpPlotSvg } from './plot/ulpPlot';

export type { Assertions } from './tree/assertions';
export type { Operator } from './tree/comparisons';
export type { TestContext } from './tree/context';
export { grid, zip } from './tree/datasets';
export type { Location } from './tree/location';
export { type HostRunner, type RegisterOptions, registerWith } from './tree/register';
export type { LogEntry, Status, TestResult } from './tree/result';
export { run, type RunOptions } from './tree/run';
export {
  type Fixture,
  type Suite,
  suite,
  type TestBody,
  type TestCase,
  testCase,
  type TestUnit,
  type UnitOptions,
} from './tree/units';
