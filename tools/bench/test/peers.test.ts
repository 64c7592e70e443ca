import { loadPeers } from '../src/peers';
import { WORKLOADS } from '../src/workloads';

/** Arguments and the value there, from mpmath at 30 digits. */
const KNOWN = {
  sinPi: [[0.3], 0.809016994375],
  log1p: [[0.3], 0.262364264467],
  expm1: [[0.3], 0.349858807576],
  gamma: [[4.3], 8.85534336045],
  lgamma: [[4.3], 2.18102104637],
  digamma: [[4.3], 1.33785279209],
  trigamma: [[4.3], 0.261674177286],
  erf: [[0.3], 0.328626759459],
  erfc: [[0.3], 0.671373240541],
  erfInv: [[0.3], 0.272462714727],
  beta: [[2.5, 4.3], 0.0237044331752],
  gammaP: [[2.5, 4.3], 0.87387755881],
  gammaPInv: [[2.5, 0.3], 1.49995406638],
  ibeta: [[2.5, 4.3, 0.3], 0.384990017279],
  ibetaInv: [[2.5, 4.3, 0.3], 0.259724493187],
  ellipticK: [[0.3], 1.60804861993],
  ellipticE: [[0.3], 1.53483346492],
  ellipticF: [[0.3, 1.2], 1.22020045255],
  ellipticEInc: [[0.3, 1.2], 1.18033795897],
  jacobiSn: [[0.3, 1.2], 0.924834017154],
  besselJ0: [[4.3], -0.361011117237],
  besselY0: [[4.3], -0.129595902891],
  besselI0: [[4.3], 14.6679729918],
  besselK0: [[4.3], 0.00798796603176],
  besselJ: [[2.5, 4.3], 0.402914457015],
  besselY: [[2.5, 4.3], 0.116746610066],
  besselI: [[2.5, 4.3], 6.58230710751],
  airyAi: [[1.2], 0.106125762263],
};

describe.each(loadPeers(require))('$name', ({ functions, setsTarget }) => {
  test.each(Object.entries(functions))('computes what sf calls %s', (name, f) => {
    const [args, expected] = KNOWN[name];
    expect(WORKLOADS.find((workload) => workload.name === name).args).toHaveLength(args.length);
    expect(Math.abs(f(...args) / expected - 1)).toBeLessThan(setsTarget ? 1e-11 : 1e-6);
  });
});
