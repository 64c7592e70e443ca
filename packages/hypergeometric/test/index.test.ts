import { describeFamily } from '@sf/tools-testing';

describeFamily('hypergeometric', { others: ['hypergeometricPFQ'], batchStride: 50 });
