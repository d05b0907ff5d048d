import uPlot from '../vendor/uPlot.esm.js';
import { group } from '../panel/choices.js';
import { el } from '../ui/dom.js';
import { short } from '../ui/numbers.js';
import { styleOf } from './orbits.js';

/** @import { Run } from '../api/types.js' */
/** @import { Drift, Orbits } from './orbits.js' */

/** A drift of exactly 0 has no place on a logarithmic axis, so it is drawn at the rounding error of a double. */
const FLOOR = 1e-16;
const MAX_CURVES = 60;

/** How far each method strays from what physics keeps constant: a plot over time, and a table of the worst. */
export class Drifts {
  #choice = group('radio', 'segments', 'Drift in', { hamiltonian: 'Hamiltonian', carter: 'Carter constant' });
  #box = el('div', { class: 'plot', role: 'img', 'aria-label': 'The drift of each method over time' });
  #rows = el('tbody');
  /** @type {Orbits | undefined} */
  #orbits;
  /** @type {uPlot | undefined} */
  #plot;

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
      { class: 'drifts', 'aria-label': 'Drifts' },
      el('div', { class: 'chart' }, this.#choice.element, this.#box),
      el('div', { class: 'table' }, table),
    );
    this.#choice.inputs[0].checked = true;
    this.#choice.element.addEventListener('change', () => this.#draw());
    new ResizeObserver(() => this.#box.isConnected && this.#plot?.setSize(this.#size())).observe(this.#box);
  }

  /** @param {Orbits} orbits */
  show(orbits) {
    this.#orbits = orbits;
    const methods = [...new Set(orbits.runs.map(({ method }) => method))];
    this.#rows.replaceChildren(...methods.map((method) => row(orbits.runs.filter((run) => run.method === method))));
    this.#draw();
  }

  #size() {
    return { width: this.#box.clientWidth, height: this.#box.clientHeight };
  }

  #draw() {
    if (!this.#orbits) return;
    const drift = /** @type {Drift} */ (this.#choice.inputs.find((input) => input.checked)?.value);
    const paths = this.#orbits.paths.slice(0, MAX_CURVES);
    // The axis is linear in the exponent, which keeps its ticks even over sixteen decades.
    const data = uPlot.join(
      paths.map(({ times, drifts }) => [times, drifts[drift].map((value) => Math.log10(Math.max(FLOOR, value)))]),
    );
    const style = getComputedStyle(this.#box);
    const axis = {
      stroke: style.getPropertyValue('--muted'),
      font: `11px ${style.fontFamily}`,
      grid: { stroke: '#ffffff10', width: 1 },
      ticks: { show: false },
    };
    this.#plot?.destroy();
    this.#plot = new uPlot(
      {
        ...this.#size(),
        legend: { show: false },
        cursor: { y: false, points: { show: false } },
        scales: { x: { time: false }, y: { range: (_, min, max) => [Math.floor(min), Math.floor(max) + 1] } },
        axes: [
          { ...axis, size: 26, space: 80, values: (_, ticks) => ticks.map((time) => `${short(time)} M`) },
          { ...axis, space: 22, incrs: [1, 2, 4, 8, 16], values: (_, ticks) => ticks.map((power) => `1e${power}`) },
        ],
        series: [{}, ...paths.map(({ color }) => ({ stroke: color, width: 1.25, spanGaps: true }))],
      },
      data,
      this.#box,
    );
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
