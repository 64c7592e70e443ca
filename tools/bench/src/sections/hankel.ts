/** What one evaluation of J and Y together saves. */
import { loadEntry } from '../built';
import { draw, uniform } from '../inputs';
import { type Report, showRatio, showTime, skippedNote } from '../report';
import type { Section, Selectable } from '../section';
import { race, type Scalar, scalarLoop } from '../timing';

const INPUTS = 8192;

type Hankel = (v: number, x: number) => { re: number; im: number };

const SUBJECT = { package: 'bessel', name: 'hankel1', args: [uniform(0, 20), uniform(0.1, 50)] };

async function run(_: readonly Selectable[], rounds: number): Promise<Report> {
  const report = {
    title: 'hankel1 at non-integer orders, in nanoseconds a call',
    headings: ['function', 'together', 'besselJ + besselY', 'apart/together'],
  };
  const { hankel1 } = await loadEntry<Hankel>(SUBJECT.package);
  const { besselJ, besselY } = await loadEntry<Scalar>(SUBJECT.package);
  if (!hankel1 || !besselJ || !besselY) return { ...report, rows: [], notes: skippedNote([SUBJECT.name]) };

  const columns = draw(SUBJECT.args, INPUTS);
  const forms: Scalar[] = [
    (v, x) => {
      const { re, im } = hankel1(v, x);
      return re + im;
    },
    (v, x) => besselJ(v, x) + besselY(v, x),
  ];
  const [together, apart] = (await race(new Map(forms.map((f, i) => [i, scalarLoop(f, columns)])), rounds)).values();
  return {
    ...report,
    rows: [[SUBJECT.name, showTime(together), showTime(apart), showRatio(apart / together)]],
    notes: [`Target, cheaper than the two calls: ${together < apart ? 'met' : 'MISSED'}.`],
  };
}

export const hankel: Section = {
  flag: 'hankel',
  summary: 'hankel1 beside besselJ and besselY',
  byDefault: true,
  rows: [SUBJECT],
  run,
};
