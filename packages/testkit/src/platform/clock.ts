/**
 * The real clock and timers. A test may swap the global ones for fakes, before or after the kit is loaded, so these
 * come from Node's own modules where there are any, and are kept from the start.
 */
import { builtin } from './node';

const clock = builtin('node:perf_hooks')?.performance ?? globalThis.performance;

/** Milliseconds since `timeOrigin`. */
export const now: () => number = clock?.now.bind(clock);

export const timeOrigin: number = clock?.timeOrigin;

/** A browser has no `setImmediate`. */
export const { setTimeout, clearTimeout, setInterval, clearInterval, setImmediate } =
  builtin('node:timers') ?? globalThis;
