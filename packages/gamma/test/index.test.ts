import { describeFamily } from '@sf/tools-testing';

describeFamily('gamma', { ranges: { erf: [-1, 1], erfc: [0, 2], erfcx: [0, Infinity], trigamma: [0, Infinity] } });
