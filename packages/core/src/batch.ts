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
export const exp = /* @__PURE__ */ vectorBatch('exp', 1, scalar.exp);
export const log = /* @__PURE__ */ vectorBatch('log', 1, scalar.log);
export const sin = /* @__PURE__ */ vectorBatch('sin', 1, scalar.sin);
export const cos = /* @__PURE__ */ vectorBatch('cos', 1, scalar.cos);
export const sinc = /* @__PURE__ */ vectorBatch('sinc', 1, scalar.sinc);
export const sinhc = /* @__PURE__ */ vectorBatch('sinhc', 1, scalar.sinhc);
export const log1pmx = /* @__PURE__ */ vectorBatch('log1pmx', 1, scalar.log1pmx);
export const logit = /* @__PURE__ */ vectorBatch('logit', 1, scalar.logit);
export const expit = /* @__PURE__ */ vectorBatch('expit', 1, scalar.expit);
export const lambertW0 = /* @__PURE__ */ vectorBatch('lambertW0', 1, scalar.lambertW0);
export const lambertWm1 = /* @__PURE__ */ vectorBatch('lambertWm1', 1, scalar.lambertWm1);
export const lambertW0Prime = /* @__PURE__ */ vectorBatch('lambertW0Prime', 1, scalar.lambertW0Prime);
export const lambertWm1Prime = /* @__PURE__ */ vectorBatch('lambertWm1Prime', 1, scalar.lambertWm1Prime);
export const pow = /* @__PURE__ */ vectorBatch('pow', 2, scalar.pow);
export const logAddExp = /* @__PURE__ */ vectorBatch('logAddExp', 2, scalar.logAddExp);
export const agm = /* @__PURE__ */ vectorBatch('agm', 2, scalar.agm);
export const ulp = /* @__PURE__ */ vectorBatch('ulp', 1, scalar.ulp);
export const nextAfter = /* @__PURE__ */ vectorBatch('nextAfter', 2, scalar.nextAfter);
export const ulpDistance = /* @__PURE__ */ batch('ulpDistance', 2, scalar.ulpDistance);
