/**
 * `integrate` for a smooth integrand: Gauss-Kronrod from one panel, with the error estimate of QUADPACK (Piessens and
 * others, 1983), which takes the rule's full degree on trust. A singular bound gets a double-exponential rule.
 */
import type { Estimate, Integration } from '../integration';
import { withOverflowError } from '../overflow';
import { edgePanel } from './edgePanel';
import { edgeAt, isOpen, kronrodPanel, type Panel } from './panel';
import { finiteSpans, type MappedPanel, type Span } from './spans';
import { subdivide } from './subdivide';

/** An error share e stands for (200e)^1.5, where a panel's own estimate is 16e. */
const SHARPENED = 44;

/** At a singularity, halving a panel leaves the share of its error within this factor, and the inner half far better. */
const SIMILAR = 2;
const FAR_BETTER = 1e-3;

/** After so many evaluations the integrand is not smooth, and the survey takes over. */
const GIVEN_UP_AT = 5000;

/** With its error as a share of its size, before that was sharpened. */
type SmoothPanel = MappedPanel & { readonly share: number };

const DECLINED = Symbol('the integrand is not finite');

function smoothPanel([integrand, lower, upper]: Span, depth: number): SmoothPanel {
  const panel = kronrodPanel(integrand, lower, upper, depth);
  if (panel.interiorNonFinite) throw DECLINED;
  const { estimate } = panel;
  const share = estimate.error / estimate.l1Norm;
  const error = estimate.error * Math.min(1, SHARPENED * Math.sqrt(share) || 1);
  return { ...panel, estimate: { ...estimate, error }, integrand, share };
}

function divide(integration: Integration, parent: SmoothPanel): SmoothPanel[] {
  const { integrand, lower, upper, depth, centre = edgeAt(integrand, lower.x / 2 + upper.x / 2) } = parent;
  const halves = [
    smoothPanel([integrand, lower, centre], depth + 1),
    smoothPanel([integrand, centre, upper], depth + 1),
  ];
  return halves.map((half, i) => {
    const isSimilar = half.share < SIMILAR * parent.share && parent.share < SIMILAR * half.share;
    const isAtBound = integrand === integration && isOpen(i === 0 ? lower : upper);
    if (!(isAtBound && isSimilar && half.share < 1 && halves[1 - i].share < FAR_BETTER * half.share)) return half;
    const panel: Panel = edgePanel(integration, half.lower, half.upper, half.depth, 1 / 4);
    if (panel.interiorNonFinite || panel.tailNonFinite) throw DECLINED;
    return { ...panel, integrand, share: NaN };
  });
}

/** Undefined where the integrand vanishes, is not finite, or does not converge in this way. */
export function withoutSurvey(integration: Integration, a: number, b: number): Estimate | undefined {
  const { settings } = integration;
  integration.settings = { ...settings, maxEvaluations: Math.min(settings.maxEvaluations, GIVEN_UP_AT) };
  try {
    const start = finiteSpans(integration, a, b, settings.breakpoints).map((span) => smoothPanel(span, 0));
    const { estimate } = subdivide(
      integration,
      start,
      (panel) => divide(integration, panel),
      () => 1,
    );
    const isFinal = integration.result(estimate).converged || integration.evaluations >= settings.maxEvaluations;
    return isFinal && estimate.l1Norm > 0 ? withOverflowError(integration, a, b, estimate) : undefined;
  } catch (error) {
    if (error === DECLINED) return undefined;
    throw error;
  } finally {
    integration.settings = settings;
  }
}
