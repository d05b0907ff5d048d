import { runForFiles } from '../api/jobs.js';
import { preview } from '../render/sizes.js';
import { withValues } from '../scene/pointers.js';
import { oneAtATime, pause } from '../ui/async.js';
import { Chart } from '../ui/chart.js';
import { el, terms } from '../ui/dom.js';
import { short } from '../ui/numbers.js';

/** @import { Observation, Request } from '../api/types.js' */

const CUTS = [
  { label: 'Along the spin axis', color: '#ffb266' },
  { label: 'Across it', color: '#7cc8ff' },
];
/** In wavelengths. The Earth's diameter is about ten billion of them at 230 GHz. */
const LONGEST_BASELINE = 15e9;
const ROUGH = { pixels: 48 * 48, samples: 1 };
const FINE = { pixels: 128 * 128, samples: 4 };
/** Between rough measurements, which leaves most of the service's time to the previews. */
const PAUSE_MS = 300;

/** What the telescope measures of a changing scene: its flux, its polarisation, and its visibilities. */
export class Measurements {
  facts = el('dl', { class: 'facts', 'aria-label': 'What is measured' });
  #chart = new Chart('The amplitude of the visibilities, by the length of the baseline');
  /** @type {Request | undefined} */
  #wanted;
  #running = new AbortController();

  constructor() {
    const legend = CUTS.map(({ label, color }) => {
      const name = el('span', {}, label);
      name.style.color = color;
      return name;
    });
    const caption = el('figcaption', {}, el('h2', {}, 'Visibilities'), ...legend);
    const figure = el('figure', {}, caption, this.#chart.element);
    this.element = el('section', { class: 'summary', 'aria-label': 'Measurements' }, figure);
  }

  /** @param {Request} request With its size. */
  measure(request) {
    this.#wanted = request;
    this.element.ariaBusy = 'true';
    this.#running.abort();
    this.#update();
  }

  stop() {
    this.#wanted = undefined;
    this.#running.abort();
  }

  /** @param {Observation | undefined} observation Of a preview, which may come after the fine measurement. */
  showEstimate(observation) {
    if (this.element.ariaBusy === 'true') this.#show(observation);
  }

  /** @param {Observation | undefined} observation */
  #show(observation) {
    if (!observation) return;
    const { flux, linearPolarization, evpa } = observation;
    this.facts.replaceChildren(
      ...terms({
        Flux: `${short(flux)} Jy`,
        Polarised: linearPolarization > 0 && `${(100 * linearPolarization).toFixed(1)}%`,
        'Angle, east of north': linearPolarization > 0 && `${Math.round(evpa)}°`,
      }),
    );
  }

  #update = oneAtATime(async () => {
    const request = this.#wanted;
    if (!request) return;
    try {
      // A rough one is not cancelled by the next move, or none would end during a drag.
      await this.#run(request, ROUGH);
      await pause(PAUSE_MS);
      if (request !== this.#wanted) return;
      this.#running = new AbortController();
      this.#show(await this.#run(request, FINE, this.#running.signal));
    } catch {
      // It was cancelled, or the picture is rejected for the same cause and shows it.
    }
    if (request === this.#wanted) this.element.ariaBusy = 'false';
  });

  /**
   * @param {Request} request
   * @param {typeof FINE} quality
   * @param {AbortSignal} [signal]
   */
  async #run(request, { pixels, samples }, signal) {
    const small = withValues(preview(request, pixels, samples), {
      '/products/visibilities': { max: LONGEST_BASELINE },
    });
    const { job, blobs } = await runForFiles('render', small, { files: ['visibilities.csv'], signal });
    this.#plot(await blobs['visibilities.csv'].text());
    return job.result?.observation;
  }

  /** @param {string} table One cut after the other, as u,v,real,imaginary,amplitude,phase. */
  #plot(table) {
    const rows = table
      .trim()
      .split('\n')
      .slice(1)
      .map((row) => row.split(',').map(Number));
    const length = rows.length / CUTS.length;
    this.#chart.draw({
      curves: CUTS.map(({ color }, index) => {
        const cut = rows.slice(index * length, (index + 1) * length);
        return { x: cut.map(([u, v]) => Math.hypot(u, v) / 1e9), y: cut.map((row) => row[4]), color };
      }),
      xAxis: { space: 60, values: (_, ticks) => ticks.map((baseline) => `${short(baseline)} Gλ`) },
      yAxis: { space: 36, values: (_, ticks) => ticks.map((amplitude) => `${short(amplitude)} Jy`) },
      yScale: { range: (_, __, max) => [0, 1.05 * max || 1] },
    });
  }
}
