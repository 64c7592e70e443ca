import { gammaPInv } from '@sf/gamma/batch';

export interface Slice {
  shape: number;
  /** Views of shared memory, so that nothing is copied between threads. */
  probabilities: Float64Array;
  out: Float64Array;
}

export default function ({ shape, probabilities, out }: Slice): void {
  gammaPInv(shape, probabilities, { out });
}
