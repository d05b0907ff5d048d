// The caller's jobs. One poll of the list follows them all: a stream for each would use up the browser's connections.
import { getJson, Problem } from '../api/http.js';
import { isActive } from '../api/jobs.js';
import { button, el, setText } from '../ui/dom.js';
import { oneAtATime } from '../ui/async.js';
import { jobRow } from './row.js';

/** @import { Job } from '../api/types.js' */

const PAGE_SIZE = 20;
const BUSY_POLL_MS = 500;
const IDLE_POLL_MS = 3000;

/** @returns {import('../main.js').View} */
export function createView() {
  const list = el('ul', { class: 'jobs' });
  const empty = el(
    'p',
    { class: 'empty', hidden: '' },
    'No jobs yet. Films, large pictures and kept orbits appear here, and so does whatever you submit with curl.',
  );
  const errorLine = el('p', { class: 'message error', role: 'alert' });
  /** @type {Map<string, ReturnType<typeof jobRow>>} */
  const rows = new Map();
  let pages = 1;
  let pollTimer = 0;
  let visit = new AbortController();

  const refresh = oneAtATime(async () => {
    clearTimeout(pollTimer);
    const { signal } = visit;
    let busy = false;
    try {
      if (!document.hidden) {
        const { jobs, hasMore } = await newestJobs(pages, signal);
        show(jobs);
        older.hidden = !hasMore;
        busy = jobs.some(isActive);
        setText(errorLine, '');
      }
    } catch (error) {
      if (!signal.aborted) setText(errorLine, Problem.from(error).message);
    }
    if (!signal.aborted) pollTimer = setTimeout(refresh, busy ? BUSY_POLL_MS : IDLE_POLL_MS);
  });

  const older = button('Show older jobs', () => {
    pages++;
    refresh();
  });
  older.hidden = true;

  /** @param {Job[]} jobs */
  function show(jobs) {
    const ids = new Set(jobs.map(({ id }) => id));
    for (const [id, row] of rows) {
      if (ids.has(id)) continue;
      row.element.remove();
      rows.delete(id);
    }
    jobs.forEach((job, index) => {
      const row = rows.get(job.id) ?? jobRow(job, refresh);
      rows.set(job.id, row);
      row.update(job);
      if (list.children[index] !== row.element) list.insertBefore(row.element, list.children[index] ?? null);
    });
    empty.hidden = jobs.length > 0;
  }

  return {
    element: el('div', { class: 'sheet narrow' }, el('h2', {}, 'Your jobs'), errorLine, empty, list, older),
    enter() {
      visit = new AbortController();
      refresh();
    },
    leave() {
      visit.abort();
      clearTimeout(pollTimer);
    },
  };
}

/**
 * @param {number} pages
 * @param {AbortSignal} signal
 */
async function newestJobs(pages, signal) {
  /** @type {Job[]} */
  const jobs = [];
  const query = new URLSearchParams({ limit: String(PAGE_SIZE) });
  for (let page = 0; page < pages; page++) {
    const response = await getJson(`v1/jobs?${query}`, { signal });
    jobs.push(...response.jobs);
    if (!response.nextCursor) return { jobs, hasMore: false };
    query.set('cursor', response.nextCursor);
  }
  return { jobs, hasMore: true };
}
