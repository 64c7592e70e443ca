import { describeFamily } from '@sf/tools-testing';

describeFamily('hypergeometric', { others: ['hypergeometricPFQ'], stride: process.env.SF_DRAWS ? 1 : 4 });
