/** Core's real-valued functions, applied to arrays. */
import { batch } from './batch/runtime';
import { vectorize } from './batch/vector';
import { expm1Kernel } from './functions/expm1';
import { log1pKernel } from './functions/log1p';
import { cosPiKernel, sinPiKernel } from './functions/sinPi';
import * as scalar from './index';

export type { BatchInput, BatchOptions } from './batch/arguments';
export type { BatchFunction } from './batch/runtime';
export { batchEngine } from './batch/vector';

export const sinPi = /* @__PURE__ */ batch('sinPi', 1, scalar.sinPi, vectorize(sinPiKernel));
export const cosPi = /* @__PURE__ */ batch('cosPi', 1, scalar.cosPi, vectorize(cosPiKernel));
export const log1p = /* @__PURE__ */ batch('log1p', 1, scalar.log1p, vectorize(log1pKernel));
export const expm1 = /* @__PURE__ */ batch('expm1', 1, scalar.expm1, vectorize(expm1Kernel));
export const cbrt = /* @__PURE__ */ batch('cbrt', 1, scalar.cbrt);
export const sqrt1pm1 = /* @__PURE__ */ batch('sqrt1pm1', 1, scalar.sqrt1pm1);
export const acosh = /* @__PURE__ */ batch('acosh', 1, scalar.acosh);
export const asinh = /* @__PURE__ */ batch('asinh', 1, scalar.asinh);
export const atanh = /* @__PURE__ */ batch('atanh', 1, scalar.atanh);
export const powm1 = /* @__PURE__ */ batch('powm1', 2, scalar.powm1);
export const hypot = /* @__PURE__ */ batch('hypot', 2, scalar.hypot);
export const powInt = /* @__PURE__ */ batch('powInt', 2, scalar.powInt);
export const ulp = /* @__PURE__ */ batch('ulp', 1, scalar.ulp);
export const nextAfter = /* @__PURE__ */ batch('nextAfter', 2, scalar.nextAfter);
export const ulpDistance = /* @__PURE__ */ batch('ulpDistance', 2, scalar.ulpDistance);
