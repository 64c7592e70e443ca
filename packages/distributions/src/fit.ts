/** The files of this entry take the type of a law from the main entry, so that its declarations stay in that one place. */
export type { LawClass, NamedValues } from './fit/family';
export { findParameter } from './fit/findParameter';
export { fit, type FitOptions, type FitResult } from './fit/fit';
export { fromQuantiles, type FromQuantilesOptions } from './fit/fromQuantiles';
export { type GoodnessOfFit, goodnessOfFit } from './fit/goodnessOfFit';
