hypergeometric0F1: { formula: '{}_0F_1(; b; z) = \sum_{k=0}^\infty \frac{1}{(b)_k} \frac{z^k}{k!}' }
hypergeometric1F0: { formula: '{}_1F_0(a; ; z) = (1 - z)^{-a}' }
hypergeometric1F1: { formula: '{}_1F_1(a; b; z) = \sum_{k=0}^\infty \frac{(a)_k}{(b)_k} \frac{z^k}{k!}' }
hypergeometric1F1Regularized: { formula: '\frac{{}_1F_1(a; b; z)}{\Gamma(b)}' }
logHypergeometric1F1: { formula: '\ln\lvert {}_1F_1(a; b; z) \rvert' }
hypergeometricU: { formula: 'U(a, b, z) = \frac{1}{\Gamma(a)} \int_0^\infty e^{-z t} t^{a-1} (1 + t)^{b-a-1} \,dt' }
hypergeometric2F0: { formula: '{}_2F_0(a_1, a_2; ; z) \sim \sum_{k=0}^\infty (a_1)_k (a_2)_k \frac{z^k}{k!}' }
hypergeometric2F1:
  formula: '{}_2F_1(a, b; c; z) = \sum_{k=0}^\infty \frac{(a)_k (b)_k}{(c)_k} \frac{z^k}{k!}'
  Boost: hypergeometric_pFq({a, b}, {c}, z)
  stdlib: hyp2f1
hypergeometricPFQ: { formula: '\sum_{k=0}^\infty \frac{(a_1)_k \cdots (a_p)_k}{(b_1)_k \cdots (b_q)_k} \frac{z^k}{k!}' }
legendreFunctionP: { formula: 'P_v(x) = {}_2F_1\left(-v, v + 1; 1; \frac{1 - x}{2}\right)' }
legendreFunctionQ: { formula: 'Q_v(x) = \int_0^\infty \left(x + \sqrt{x^2 - 1} \cosh t\right)^{-v-1} dt' }
