/** A drawn housing plot: group risk before and after, without changing the study. */
import { GitBranchPlus, HousePlus, Play } from 'lucide';
import type Polygon from 'ol/geom/Polygon.js';
import { fnChart } from '../charts/fn';
import { newestOnly, post } from '../core/api';
import type { Comparison, PlotTrial } from '../core/contract';
import { type Child, fill, h } from '../core/dom';
import { change, results, startRun } from '../core/store';
import { toast } from '../core/toast';
import { button, failureNotices, figure, labelled, notice, placeholder, section } from '../core/widgets';
import { show, sketches } from '../map/marks';
import { movable } from '../map/moving';
import { drawing, showDetails, startTool, tool } from '../map/tools';
import { toWkt } from '../map/view';
import { against, area, percent, power, whole } from '../text/numbers';
import { t, word } from '../text/translate';
import { inspect } from './inspect';
import { judgementView } from './law';
import { drawingHint } from './measure';
import { staleNotice } from './result-notices';
import { coverageNotice, factorText, guideBadge } from './verdicts';

const newestTrial = newestOnly();
const newestRoom = newestOnly();
const answer = h('div');
const room = h('div');
const dwellings = h('input', { value: '100', inputMode: 'numeric', key: 'dwellings', onchange: () => calculate() });
let plot: Polygon | null = null;
let following: 'idle' | 'asking' | 'behind' = 'idle';

function sourceSection(comparison: Comparison): Child {
  const [before, after] = comparison.situations;
  if (!before || !after) return null;
  after.name = t('With the plot');
  return section(
    comparison.source,
    h(
      'div',
      'row apart',
      h(
        'div',
        'row change',
        figure(factorText(before), t('Factor before')),
        '→',
        figure(factorText(after), t('Factor after')),
      ),
      guideBadge(after),
    ),
    coverageNotice(after),
    fnChart(comparison),
    after.at_plan &&
      after.at_plan.after < 0.95 * (after.factor ?? 0) &&
      h(
        'p',
        '',
        t(
          'The worst kilometre lies elsewhere. At the plot, the factor goes from {0} to {1}.',
          against(1, after.at_plan.before),
          against(1, after.at_plan.after),
        ),
      ),
    after.justification &&
      h(
        'p',
        '',
        h(
          'strong',
          '',
          `${t('Justification (lapsed)')}: ${word(`justification_${after.justification.kind}`).toLowerCase()}. `,
        ),
        `${word(after.justification.reason)}.`,
      ),
  );
}

function trialSections(trial: PlotTrial): Child[] {
  return [
    h('div', 'padded', staleNotice()),
    trial.judgement && section(t('Under the Omgevingswet'), judgementView(trial.judgement, true)),
    h(
      'div',
      'padded',
      trial.sources.length > 0 && h('p', 'help', t('The FN curve and the guide value are aids to policy, not law.')),
      !trial.judgement &&
        trial.within_limit &&
        notice('error', t('The plot touches a PR {0} contour, within which no dwelling may stand.', power(-6))),
      !trial.judgement && trial.in_attention && notice('warning', t('The plot touches a fire attention area.')),
      trial.inside_boundary &&
        notice('warning', t('The plot reaches inside a site’s boundary, where persons do not count for that site.')),
      trial.sources.length === 0 &&
        !trial.inside_boundary &&
        notice('note', t('The plot lies outside every influence area, so group risk does not change.')),
    ),
    trial.sources.map(sourceSection),
  ];
}

function failureView(failure: unknown): Child {
  return h('div', 'padded', failureNotices(failure));
}

function showAnswer(content: Child): void {
  fill(answer, content);
  answer.ariaBusy = 'false';
}

function ask(shape: Polygon): Promise<PlotTrial> {
  return post('plot', { wkt: toWkt(shape), dwellings: dwellings.value, name: t('Housing plot') });
}

async function calculate(): Promise<void> {
  if (!plot) return;
  if (!results.value) {
    fill(
      answer,
      h(
        'div',
        'padded',
        notice('note', t('The study must be run once before a plot can be tried.')),
        button(t('Calculate the risk'), startRun, { icon: Play, look: 'primary' }),
      ),
    );
    return;
  }
  answer.ariaBusy = 'true';
  const trial = newestTrial(ask(plot));
  showAnswer(await trial.then(trialSections, failureView));
}

function roomText(source: string, count: number, coverage: number): string {
  if (coverage === 1 || count === 0)
    return t('Group risk leaves room for {1} dwellings here; {0} sets that limit.', source, whole(count));
  return coverage === 0
    ? t('The room for dwellings is not assessed: the population data do not reach here.')
    : t(
        'There is room for at most {0} dwellings: the population data cover {1} here.',
        whole(count),
        percent(coverage),
      );
}

async function findRoom(): Promise<void> {
  fill(room);
  if (!plot || !results.value) return;
  const tightest = await newestRoom(post('plot/room', { wkt: toWkt(plot) })).catch(() => null);
  if (tightest?.source && tightest.dwellings != null)
    fill(
      room,
      h(
        'p',
        'help',
        roomText(tightest.source, tightest.dwellings, tightest.population_coverage ?? 1),
        ` ${t('That is an aid to policy, not law.')}`,
      ),
    );
}

async function keep(): Promise<void> {
  if (!plot) return;
  await change('POST plot/keep', {
    wkt: toWkt(plot),
    dwellings: dwellings.value,
    name: t('{0} dwellings', dwellings.value),
  });
  toast(t('The plot is now a variant of the study. Run it to have the variant in the report.'));
  inspect();
}

/** While the plot is dragged, asks one question at a time: each about where it is by then. */
async function follow(): Promise<void> {
  if (!plot || !results.value) return;
  void newestRoom(Promise.resolve());
  fill(room);
  if (following !== 'idle') {
    following = 'behind';
    return;
  }
  following = 'asking';
  const asked = ask(plot);
  void newestTrial(asked).then(
    (trial) => showAnswer(trialSections(trial)),
    (failure: unknown) => showAnswer(failureView(failure)),
  );
  await asked.catch(() => null);
  if (finishAsking()) void follow();
}

/** Whether the plot has moved on meanwhile. */
function finishAsking(): boolean {
  const isBehind = following === 'behind';
  following = 'idle';
  return isBehind;
}

function update(): void {
  // This answer is the last: none about the way here may follow it.
  if (following === 'behind') following = 'asking';
  void calculate().then(findRoom);
}

results.on(() => tool.value.name === 'plot' && update());

export function tryPlot(): void {
  plot = null;
  const tools = drawing('Polygon', (shape) => {
    plot = shape as Polygon;
    show(sketches, [shape]);
    fill(answer);
    fill(room);
    const form = h(
      'div',
      'row bottom',
      labelled(t('Dwellings'), dwellings),
      button(t('Keep as variant'), keep, { icon: GitBranchPlus }),
    );
    const help = h('p', 'help', t('Drag the plot to try it elsewhere.'));
    showDetails(section(`${t('Housing plot')} · ${area(plot.getArea())}`, form, help, room), answer);
    update();
  });
  startTool({ name: 'plot', hint: drawingHint(), ...movable(tools, () => void follow(), update) });
  showDetails(
    placeholder(
      HousePlus,
      t('Draw a housing plot'),
      t('Give its dwellings, and see the FN curve before and after. The study does not change.'),
    ),
  );
}
