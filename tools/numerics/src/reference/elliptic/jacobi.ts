import { amplitude } from '../../mp/elliptic';
import { precision, type Real, real, withPrecision } from '../../mp/real';
import type { Reference } from '../../sweep/reference';
import { anyModulus } from './legendre';

type Triple = Record<'sn' | 'cn' | 'dn', Real>;

/** DLMF 22.16.11, 22.5(ii) at k = 1, and 22.17(i) beyond. */
function triple(k: Real, u: Real): Triple {
  return withPrecision(precision() + Math.max(0, k.exponent()) + Math.max(0, u.exponent()), () => {
    const side = k.abs().compare(1);
    if (side === 0) return { sn: u.apply('tanh'), cn: u.apply('cosh').inv(), dn: u.apply('cosh').inv() };
    if (side > 0) {
      const { sn, cn, dn } = triple(k.inv(), u.mul(k));
      return { sn: sn.div(k), cn: dn, dn: cn };
    }
    const phi = amplitude(k, u);
    return { sn: phi.sin(), cn: phi.cos(), dn: phi.sin().mul(k).sqr().neg().add(1).sqrt() };
  });
}

function jacobiAmplitude(k: Real, u: Real): Real {
  if (k.abs().compare(1) < 0) return amplitude(k, u);
  const { sn, cn } = triple(k, u);
  return sn.atan2(cn);
}

const regions: Reference['regions'] = {
  usual: (r) => [r.uniform(-1, 1), r.uniform(-8, 8)],
  seams: (r) => [r.uniform(0.98, 0.998), r.log(1, 400)],
  // 1.6857503548125961 is K(1/2), whose multiples are the zeros and poles.
  zeros: (r) => [0.5, 1.6857503548125961 * r.integer(1, 150) * (1 + r.sign() * r.log(1e-9, 1e-3))],
  nearOne: (r) => [r.near(1, 0.1), r.uniform(-80, 80)],
  one: (r) => [1, r.sign() * r.log(1e-10, 760)],
  smallModulus: (r) => [r.pick([0, r.log(1e-300, 1e-20), r.log(1e-20, 0.1)]), r.log(0.1, 1e6)],
  aboveOne: (r) => [r.log(1, 100), r.uniform(-8, 8)],
  hugeModulus: (r) => [r.log(100, 1.7e308), r.log(1e-310, 1e300)],
  small: (r) => [anyModulus(r), r.sign() * r.pick([r.log(5e-324, 1e-10), r.log(1e-10, 0.1)])],
  large: (r) => [anyModulus(r), r.sign() * r.log(10, 1e18)],
  huge: (r) => [anyModulus(r), r.log(1e18, 1.7e308)],
};

/** In Glaisher's notation. */
function quotient(letters: string): Reference {
  const exact = (k: Real, u: Real): Real => {
    const all = { ...triple(k, u), nn: real(1) };
    const [above, below] = [...letters.toLowerCase()].map((letter) => all[`${letter}n` as keyof typeof all]);
    return above.div(below);
  };
  return { name: `jacobi${letters}`, ulps: 4, exact, regions, rows: 8 };
}

const references: Reference[] = [
  ...['Cd', 'Cs', 'Dc', 'Ds', 'Nc', 'Nd', 'Ns', 'Sc', 'Sd'].map(quotient),
  { name: 'jacobiSn', ulps: 4, exact: (k, u) => triple(k, u).sn, regions },
  { name: 'jacobiCn', ulps: 2, exact: (k, u) => triple(k, u).cn, regions },
  { name: 'jacobiDn', ulps: 2, exact: (k, u) => triple(k, u).dn, regions },
  { name: 'jacobiAmplitude', ulps: 2, exact: jacobiAmplitude, regions },
];

export default references;
