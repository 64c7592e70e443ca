import { harmonic } from '../../mp/polynomials';
import type { Random } from '../../sweep/random';
import type { Reference } from '../../sweep/reference';

function indices(r: Random, from: number, to: number): number[] {
  const n = r.integer(from, to);
  const few = Math.min(n, 4);
  return [n, r.sign() * r.pick([r.integer(0, n), r.integer(0, n), r.integer(0, few), n - r.integer(0, few)])];
}

const azimuth = (r: Random): number => r.uniform(-7, 7);
const nearPole = (r: Random): number => r.pick([0, Math.PI]) + r.sign() * r.log(1e-8, 0.6);

const regions: Reference['regions'] = {
  usual: (r) => [...indices(r, 0, 32), r.uniform(-7, 7), azimuth(r)],
  seams: (r) => [...indices(r, 30, 110), r.uniform(0, Math.PI), azimuth(r)],
  high: (r) => [...indices(r, 100, 3000), r.uniform(0, Math.PI), azimuth(r)],
  poles: (r) => [...indices(r, 0, r.pick([32, 2500])), nearPole(r), azimuth(r)],
  equator: (r) => [...indices(r, 0, r.pick([32, 300])), r.near(Math.PI / 2), r.near(Math.PI / 2)],
  tiny: (r) => [...indices(r, 0, 100), r.pick([1, r.log(5e-324, 1e-10)]), r.pick([1, r.log(5e-324, 1e-10)])],
  farAngles: (r) => [...indices(r, 0, 100), r.log(1e3, r.pick([1e9, 1e308])), r.log(1e3, r.pick([1e9, 1e308]))],
};

function part(name: string, wave: 'cos' | 'sin'): Reference {
  return {
    name,
    ulps: 2,
    exact: (n, m, theta, phi) => harmonic(n.toNumber(), m.toNumber(), theta).mul(phi.mul(m)[wave]()),
    // The degree below has its zeros in θ elsewhere, and so shows the size of the wave.
    scale: (_, n, m, theta, phi) => harmonic(n.toNumber() - 1, m.toNumber(), theta).mul(phi.mul(m)[wave]()),
    regions,
  };
}

export default [part('sphericalHarmonicRe', 'cos'), part('sphericalHarmonicIm', 'sin')];
