import type { Estimator } from '../estimator';
import { BOUNDED } from './bounded';
import { COUNTS } from './counts';
import { EXTREME_VALUE } from './extremeValue';
import { GAMMA_BETA } from './gammaBeta';
import { LOCATION_SCALE } from './locationScale';
import { POSITIVE_VALUES } from './positiveValues';

/** By the name of each law's class, without its suffix. */
export const ESTIMATORS: Readonly<Record<string, Estimator>> = {
  ...BOUNDED,
  ...COUNTS,
  ...EXTREME_VALUE,
  ...GAMMA_BETA,
  ...LOCATION_SCALE,
  ...POSITIVE_VALUES,
};
