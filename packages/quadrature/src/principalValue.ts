import type { Complex } from '@sf/core';
import { checkFunction, logRatio } from '@sf/core/internal';
import { ADAPTIVE_LEVELS } from './adaptive/subdivide';
import { integrateBetween } from './integrate';
import {
  callIntegrator,
  type Estimate,
  type Integration,
  oriented,
  outsideDomain,
  type QuadratureResult,
  ZERO,
} from './integration';
import type { IntegrateOptions } from './options';
import { modulus } from './sum';

/** The stretch around the pole on which its residue is taken out of the integrand. */
interface Window {
  readonly from: number;
  readonly to: number;
  readonly residue: Complex;
}

/** The integrand's value at the pole; or next to it, where its formula has a hole there. */
function residueAt(integration: Integration, pole: number, reach: number): Complex {
  const beside = pole + Number.EPSILON * Math.max(Math.abs(pole), Number.EPSILON * reach);
  if (!integration.evaluate(pole) && !integration.evaluate(beside)) throw integration.nonFiniteAt(pole);
  return { re: integration.re, im: integration.im };
}

/** (y - residue)/(x - pole), for a real or a complex y. Anything else is passed on, to be refused. */
function quotient(y: number | Complex, residue: Complex, distance: number): number | Complex {
  if (typeof y === 'number' && residue.im === 0) return (y - residue.re) / distance;
  const { re, im } = typeof y === 'number' ? { re: y, im: 0 } : (y ?? {});
  return typeof re === 'number' && typeof im === 'number'
    ? { re: (re - residue.re) / distance, im: (im - residue.im) / distance }
    : y;
}

const NO_RESIDUE: Complex = { re: 0, im: 0 };

/**
 * Cauchy's principal value of the integral of f(x)/(x - pole) from a to b. SciPy: `quad` with `weight='cauchy'`.
 *
 * It takes out f(pole)/(x - pole), whose integral is a logarithm, and gives the rest to {@link integrate}, whose options it
 * has. Either bound may be infinite. A pole outside the range gives the plain integral, and one at a bound is a domain error.
 *
 * @example
 * principalValue(Math.exp, -1, 1, 0).value; // 2.11450175075145…
 */
export function principalValue<T extends number | Complex>(
  f: (x: number) => T,
  a: number,
  b: number,
  pole: number,
  options?: IntegrateOptions,
): QuadratureResult<T> {
  checkFunction('principalValue: f', f);
  let window: Window | undefined;
  const integrand = (x: number): number | Complex =>
    window ? quotient(f(x), x >= window.from && x <= window.to ? window.residue : NO_RESIDUE, x - pole) : f(x);

  function between(integration: Integration, lower: number, upper: number): Estimate {
    window = undefined;
    if (pole < lower || pole > upper) {
      window = { from: pole, to: pole, residue: NO_RESIDUE };
      return integrateBetween(integration, lower, upper);
    }
    const nearest = Math.min(pole - lower, upper - pole);
    const reach = nearest < Infinity ? nearest : Math.abs(pole) || 1;
    const [from, to] = [pole - lower === reach ? lower : pole - reach, upper - pole === reach ? upper : pole + reach];
    const residue = residueAt(integration, pole, reach);
    window = { from, to, residue };
    const size = modulus(residue.re, residue.im);
    const { breakpoints, tolerance, absoluteTolerance } = integration.settings;
    // What is left may be all rounding, so the residue sets a floor for the error that is allowed.
    integration.settings = {
      ...integration.settings,
      breakpoints: [...breakpoints, from, pole, to],
      absoluteTolerance: Math.max(absoluteTolerance, tolerance * size),
    };
    const found = integrateBetween(integration, lower, upper);
    // Nothing but zeros is no missed peak here, but a constant f.
    const rest = found.l1Norm === 0 && size > 0 ? ZERO : found;
    const log = logRatio(to - pole, pole - from).hi;
    return { ...rest, re: rest.re + log * residue.re, im: rest.im + log * residue.im, l1Norm: rest.l1Norm + size };
  }

  return callIntegrator('principalValue', [integrand, a, b, pole], options, ADAPTIVE_LEVELS, (integration) =>
    Number.isFinite(pole) && (a === b || (pole !== a && pole !== b))
      ? oriented(a, b, (lower, upper) => between(integration, lower, upper))
      : outsideDomain(integration, 'the pole must be finite, and not at a bound'),
  );
}
