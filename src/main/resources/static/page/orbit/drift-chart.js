import { group, switchControl } from '../panel/choices.js';
import { Chart } from '../ui/chart.js';
import { el } from '../ui/dom.js';
import { short } from '../ui/numbers.js';
import { styleOf } from './paths.js';

/** @import { Run } from '../api/types.js' */
/** @import { Drift, Paths } from './paths.js' */

/** A drift of exactly 0 has no place on a logarithmic axis, so it is drawn at the rounding error of a double. */
const FLOOR = 1e-16;
const MAX_CURVES = 60;

/** How far each method strays from what physics keeps constant: a plot over time, and a table of the worst. */
export class DriftChart {
  #choice = group('radio', 'segments', 'Drift in', { hamiltonian: 'Hamiltonian', carter: 'Carter constant' });
  #chart = new Chart('The drift of each method over time');
  #switch = switchControl('Show the drifts', (on) => {
    this.#wanted = on;
    this.element.hidden = !on;
  });
  control = el('div', { class: 'field' }, this.#switch.element);
  /** Until the user says, it shows when there are methods to compare. @type {boolean | undefined} */
  #wanted;
  #rows = el('tbody');
  /** @type {Paths | undefined} */
  #paths;

  constructor() {
    const heads = ['Method', 'Drift in H', 'Drift in C', 'End'].map((name) => el('th', { scope: 'col' }, name));
    const table = el(
      'table',
      { 'aria-label': 'The largest drifts' },
      el('thead', {}, el('tr', {}, ...heads)),
      this.#rows,
    );
    this.element = el(
      'section',
      { class: 'under drifts', 'aria-label': 'Drifts', hidden: '' },
      el('div', { class: 'chart' }, this.#choice.element, this.#chart.element),
      el('div', { class: 'table' }, table),
    );
    this.#choice.inputs[0].checked = true;
    this.#choice.element.addEventListener('change', () => this.#draw());
  }

  /** @param {Paths} paths */
  show(paths) {
    this.#paths = paths;
    const methods = [...new Set(paths.runs.map(({ method }) => method))];
    this.#switch.input.checked = this.#wanted ?? methods.length > 1;
    this.element.hidden = !this.#switch.input.checked;
    this.#rows.replaceChildren(...methods.map((method) => row(paths.runs.filter((run) => run.method === method))));
    this.#draw();
  }

  #draw() {
    if (!this.#paths) return;
    const drift = /** @type {Drift} */ (this.#choice.inputs.find((input) => input.checked)?.value);
    // The axis is linear in the exponent, which keeps its ticks even over sixteen decades.
    this.#chart.draw({
      curves: this.#paths.paths.slice(0, MAX_CURVES).map(({ times, drifts, color }) => ({
        x: times,
        y: drifts[drift].map((value) => Math.log10(Math.max(FLOOR, value))),
        color,
      })),
      xAxis: { values: (_, ticks) => ticks.map((time) => `${short(time)} M`) },
      yAxis: { incrs: [1, 2, 4, 8, 16], values: (_, ticks) => ticks.map((power) => `1e${power}`) },
      yScale: { range: (_, min, max) => [Math.floor(min), Math.floor(max) + 1] },
    });
  }
}

/** @param {Run[]} runs All of one method. */
function row(runs) {
  const { label, color } = styleOf(runs[0].method);
  const name = el('th', { scope: 'row' }, label);
  name.style.color = color;
  /** @param {'hamiltonianDrift' | 'carterDrift'} drift */
  const worst = (drift) => {
    const values = runs.flatMap((run) => run[drift] ?? []);
    return el('td', {}, values.length > 0 ? Math.max(...values).toExponential(1) : '–');
  };
  const ends = [...new Set(runs.map(({ end }) => end))].join(', ');
  return el('tr', {}, name, worst('hamiltonianDrift'), worst('carterDrift'), el('td', {}, ends));
}
