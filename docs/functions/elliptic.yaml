ellipticK:
  formula: 'K(k) = \int_0^{\pi/2} \frac{dt}{\sqrt{1 - k^2 \sin^2 t}}'
  stdlib: ellipk(m)
  note: &parameter Here m = k².
ellipticE: { formula: 'E(k) = \int_0^{\pi/2} \sqrt{1 - k^2 \sin^2 t} \,dt', stdlib: ellipe(m), note: *parameter }
ellipticD: { formula: 'D(k) = \frac{K(k) - E(k)}{k^2}', note: *parameter }
ellipticPi: { formula: '\Pi(n, k) = \int_0^{\pi/2} \frac{dt}{(1 - n \sin^2 t) \sqrt{1 - k^2 \sin^2 t}}' }
ellipticF: { formula: 'F(\phi, k) = \int_0^\phi \frac{dt}{\sqrt{1 - k^2 \sin^2 t}}', note: *parameter }
ellipticEInc: { formula: 'E(\phi, k) = \int_0^\phi \sqrt{1 - k^2 \sin^2 t} \,dt', note: *parameter }
ellipticDInc: { formula: 'D(\phi, k) = \frac{F(\phi, k) - E(\phi, k)}{k^2}', note: *parameter }
ellipticPiInc: { formula: '\Pi(\phi, n, k) = \int_0^\phi \frac{dt}{(1 - n \sin^2 t) \sqrt{1 - k^2 \sin^2 t}}' }
jacobiZeta: { formula: 'Z(\phi, k) = E(\phi, k) - \frac{E(k)}{K(k)} F(\phi, k)' }
heumanLambda:
  formula: '\frac{2}{\pi} \left(K(k) E(\phi, k^\prime) - k^2 D(k) F(\phi, k^\prime)\right), \quad k^\prime = \sqrt{1 - k^2}'

carlsonRF: { formula: 'R_F(x, y, z) = \frac12 \int_0^\infty \frac{dt}{\sqrt{(t + x) (t + y) (t + z)}}' }
carlsonRJ: { formula: 'R_J(x, y, z, p) = \frac32 \int_0^\infty \frac{dt}{(t + p) \sqrt{(t + x) (t + y) (t + z)}}' }
carlsonRC: { formula: 'R_C(x, y) = R_F(x, y, y)' }
carlsonRD: { formula: 'R_D(x, y, z) = R_J(x, y, z, z)' }
carlsonRG:
  formula: '\frac14 \int_0^\infty \frac{\frac{x}{t + x} + \frac{y}{t + y} + \frac{z}{t + z}}{\sqrt{(t + x) (t + y) (t + z)}} \, t \,dt'

jacobiAmplitude: { formula: '\operatorname{am}(u, k) = \phi \text{ such that } F(\phi, k) = u', note: *parameter }
jacobiSn:
  formula: '\operatorname{sn}(u, k) = \sin \operatorname{am}(u, k)'
  stdlib: ellipj.sn(u, m)
  note: *parameter
jacobiCn: { formula: '\operatorname{cn}(u, k) = \cos \operatorname{am}(u, k)', note: *parameter }
jacobiDn: { formula: '\operatorname{dn}(u, k) = \frac{d}{du} \operatorname{am}(u, k)', note: *parameter }
jacobiElliptic:
  formula: '\operatorname{sn}(u, k), \quad \operatorname{cn}(u, k), \quad \operatorname{dn}(u, k)'
  note: *parameter
jacobiCd: { formula: '\frac{\operatorname{cn}(u, k)}{\operatorname{dn}(u, k)}' }
jacobiCs: { formula: '\frac{\operatorname{cn}(u, k)}{\operatorname{sn}(u, k)}' }
jacobiDc: { formula: '\frac{\operatorname{dn}(u, k)}{\operatorname{cn}(u, k)}' }
jacobiDs: { formula: '\frac{\operatorname{dn}(u, k)}{\operatorname{sn}(u, k)}' }
jacobiNc: { formula: '\frac{1}{\operatorname{cn}(u, k)}' }
jacobiNd: { formula: '\frac{1}{\operatorname{dn}(u, k)}' }
jacobiNs: { formula: '\frac{1}{\operatorname{sn}(u, k)}' }
jacobiSc: { formula: '\frac{\operatorname{sn}(u, k)}{\operatorname{cn}(u, k)}' }
jacobiSd: { formula: '\frac{\operatorname{sn}(u, k)}{\operatorname{dn}(u, k)}' }

jacobiTheta1: { formula: '\theta_1(x, q) = 2 \sum_{n=0}^\infty (-1)^n q^{(n + 1/2)^2} \sin((2n + 1) x)' }
jacobiTheta2: { formula: '\theta_2(x, q) = 2 \sum_{n=0}^\infty q^{(n + 1/2)^2} \cos((2n + 1) x)' }
jacobiTheta3: { formula: '\theta_3(x, q) = 1 + 2 \sum_{n=1}^\infty q^{n^2} \cos(2 n x)' }
jacobiTheta4: { formula: '\theta_4(x, q) = 1 + 2 \sum_{n=1}^\infty (-1)^n q^{n^2} \cos(2 n x)' }
jacobiTheta3m1: { formula: '\theta_3(x, q) - 1' }
jacobiTheta4m1: { formula: '\theta_4(x, q) - 1' }
jacobiTheta1Tau: { formula: '\theta_1(x, e^{-\pi \tau})' }
jacobiTheta2Tau: { formula: '\theta_2(x, e^{-\pi \tau})' }
jacobiTheta3Tau: { formula: '\theta_3(x, e^{-\pi \tau})' }
jacobiTheta4Tau: { formula: '\theta_4(x, e^{-\pi \tau})' }
jacobiTheta3m1Tau: { formula: '\theta_3(x, e^{-\pi \tau}) - 1' }
jacobiTheta4m1Tau: { formula: '\theta_4(x, e^{-\pi \tau}) - 1' }
