/// <reference types="jest" />
export { built, exportsOf, uncompiled } from './built';
export { describeComplexFamily, expectComplexSum } from './complexFamily';
export { anyDouble, hardArguments, logUniform, SPECIAL_DOUBLES, uniform } from './doubles';
export { describeFamily } from './family';
export { lawArguments } from './laws';
export { describeTables, readReference } from './tables';
export { testCases } from './cases';
export { forAll } from './properties';
