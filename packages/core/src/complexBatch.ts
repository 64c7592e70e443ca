/** Core's complex functions, applied to arrays that hold real and imaginary parts in turn. */
import * as scalar from './complex';
import { binaryBatch, indexedBatch, realValuedBatch, unaryBatch } from './complex/batch';

export type { BatchInput, BatchOptions } from './batch/arguments';
export type { ComplexBatchFunction, ComplexBatchInput } from './complex/batch';

export const add = /* @__PURE__ */ binaryBatch('add', scalar.add);
export const sub = /* @__PURE__ */ binaryBatch('sub', scalar.sub);
export const mul = /* @__PURE__ */ binaryBatch('mul', scalar.mul);
export const div = /* @__PURE__ */ binaryBatch('div', scalar.div);
export const pow = /* @__PURE__ */ binaryBatch('pow', scalar.pow);
export const conj = /* @__PURE__ */ unaryBatch('conj', scalar.conj);
export const sqrt = /* @__PURE__ */ unaryBatch('sqrt', scalar.sqrt);
export const exp = /* @__PURE__ */ unaryBatch('exp', scalar.exp);
export const log = /* @__PURE__ */ unaryBatch('log', scalar.log);
export const abs = /* @__PURE__ */ realValuedBatch('abs', scalar.abs);
export const arg = /* @__PURE__ */ realValuedBatch('arg', scalar.arg);
export const lambertW = /* @__PURE__ */ indexedBatch('lambertW', scalar.lambertW);
