import uPlot from '../vendor/uPlot.esm.js';
import { el } from './dom.js';

/**
 * @typedef {object} ChartData
 * @property {{x: number[], y: number[], color: string}[]} curves
 * @property {uPlot.Axis} xAxis
 * @property {uPlot.Axis} yAxis
 * @property {uPlot.Scale} yScale
 */

/** Room for the half of the last tick's label that lies beyond the axis, such as 3.15e12 M. */
const RIGHT_PADDING = 36;

/** A line chart that fills its element. */
export class Chart {
  /** @type {uPlot | undefined} */
  #plot;

  /** @param {string} description */
  constructor(description) {
    this.element = el('div', { class: 'plot', role: 'img', 'aria-label': description });
    new ResizeObserver(() => this.element.clientWidth > 0 && this.#plot?.setSize(this.#size())).observe(this.element);
  }

  /** @param {ChartData} data */
  draw({ curves, xAxis, yAxis, yScale }) {
    const style = getComputedStyle(document.body);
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
        padding: [10, RIGHT_PADDING, 0, 0],
        legend: { show: false },
        cursor: { y: false, points: { show: false } },
        scales: { x: { time: false }, y: yScale },
        axes: [
          { ...axis, size: 26, space: 80, ...xAxis },
          { ...axis, size: 60, space: 22, ...yAxis },
        ],
        series: [{}, ...curves.map(({ color }) => ({ stroke: color, width: 1.25, spanGaps: true }))],
      },
      uPlot.join(curves.map(({ x, y }) => [x, y])),
      this.element,
    );
  }

  /** It may be hidden when it is first drawn. */
  #size() {
    return { width: this.element.clientWidth || 300, height: this.element.clientHeight || 150 };
  }
}
