/** Core's real-valued functions, applied to arrays. */
import { batch, vectorBatch } from './batch/runtime';
import * as scalar from './index';

export type { BatchInput, BatchOptions } from './batch/arguments';
export type { BatchFunction } from './batch/runtime';
export { batchEngine } from './batch/engine';

export const sinPi = /* @__PURE__ */ vectorBatch('sinPi', 1, scalar.sinPi);
export const cosPi = /* @__PURE__ */ vectorBatch('cosPi', 1, scalar.cosPi);
export const log1p = /* @__PURE__ */ vectorBatch('log1p', 1, scalar.log1p);
export const expm1 = /* @__PURE__ */ vectorBatch('expm1', 1, scalar.expm1);
export const cbrt = /* @__PURE__ */ vectorBatch('cbrt', 1, scalar.cbrt);
export const sqrt1pm1 = /* @__PURE__ */ vectorBatch('sqrt1pm1', 1, scalar.sqrt1pm1);
export const acosh = /* @__PURE__ */ vectorBatch('acosh', 1, scalar.acosh);
export const asinh = /* @__PURE__ */ vectorBatch('asinh', 1, scalar.asinh);
export const atanh = /* @__PURE__ */ vectorBatch('atanh', 1, scalar.atanh);
export const powm1 = /* @__PURE__ */ vectorBatch('powm1', 2, scalar.powm1);
export const hypot = /* @__PURE__ */ vectorBatch('hypot', 2, scalar.hypot);
export const powInt = /* @__PURE__ */ vectorBatch('powInt', 2, scalar.powInt);
export const ulp = /* @__PURE__ */ vectorBatch('ulp', 1, scalar.ulp);
export const nextAfter = /* @__PURE__ */ vectorBatch('nextAfter', 2, scalar.nextAfter);
export const ulpDistance = /* @__PURE__ */ batch('ulpDistance', 2, scalar.ulpDistance);
