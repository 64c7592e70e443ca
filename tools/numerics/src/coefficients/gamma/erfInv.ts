import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { erfcInvOfLog, erfInv } from '../../mp/gamma';

export default function (): string {
  return [
    piecewiseSource({
      name: 'ERF_INV',
      about: 'The inverse of erf at p, with rows by 1 - p.',
      f: erfInv,
      partition: geometricPieces([2 ** -4, 1], (q) => 1 - q),
      degree: 11,
      bits: 56,
    }),
    piecewiseSource({
      name: 'ERFC_INV_TAIL',
      about: 'The inverse of erfc at exp(-w²), in w.',
      f: (w) => erfcInvOfLog(w.mul(w)),
      partition: geometricPieces([1.66, 27.3]),
      degree: 10,
      bits: 56,
    }),
  ].join('\n');
}
