/** Prints special functions that come from their integrals. See README.md in this folder. */
import { complexBesselK, dirichletEta, sineIntegral } from './functions';

for (const x of [1, 100]) console.log(`Si(${x}) = ${sineIntegral(x)}`);
for (const s of [0.5, 1, 2]) console.log(`eta(${s}) = ${dirichletEta(s)}`);
for (const order of [0, 2.5]) {
  const { re, im } = complexBesselK(order, { re: 2, im: 3 });
  console.log(`K(${order}, 2 + 3i) = ${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i`);
}
