import { describeFamily } from '@sf/tools-testing';

describeFamily('elliptic', {
  compound: { jacobiElliptic: 2 },
  ranges: {
    ellipticK: [Math.PI / 2, Infinity],
    ellipticE: [1, Math.PI / 2],
    ellipticD: [Math.PI / 4, Infinity],
    ellipticPi: [0, Infinity],
    carlsonRC: [0, Infinity],
    carlsonRF: [0, Infinity],
    carlsonRD: [0, Infinity],
    carlsonRG: [0, Infinity],
    jacobiZeta: [-1, 1],
    jacobiSn: [-1, 1],
    jacobiCn: [-1, 1],
    jacobiDn: [-1, 1],
    jacobiElliptic: [-1, 1],
    jacobiTheta3: [0, Infinity],
    jacobiTheta3Tau: [0, Infinity],
    jacobiTheta4: [0, Infinity],
    jacobiTheta4Tau: [0, Infinity],
    jacobiTheta3m1: [-1, Infinity],
    jacobiTheta3m1Tau: [-1, Infinity],
    jacobiTheta4m1: [-1, Infinity],
    jacobiTheta4m1Tau: [-1, Infinity],
  },
});
