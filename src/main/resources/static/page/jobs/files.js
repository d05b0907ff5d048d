import { Problem } from '../api/http.js';
import { signedUrl } from '../api/jobs.js';
import { download, el } from '../ui/dom.js';
import { currentKey } from '../ui/key.js';
import { toast } from '../ui/notices.js';
import { fileSize } from '../ui/numbers.js';

/** @import { Job } from '../api/types.js' */

/** @param {unknown} error */
export const showError = (error) => toast(Problem.from(error).message);

/**
 * Links that download a job's files.
 * @param {Job} job
 */
export const fileLinks = (job) => Object.entries(job.files ?? {}).map(([name, file]) => fileLink(job, name, file));

/**
 * @param {Job} job
 * @param {string} name
 * @param {{href: string, bytes: number}} file
 */
function fileLink(job, name, { href, bytes }) {
  const link = el('a', { href, download: name }, name, el('small', {}, ` ${fileSize(bytes)}`));
  link.addEventListener('click', (event) => {
    if (!currentKey()) return;
    event.preventDefault();
    signedUrl(job, href).then((signed) => download(signed, name), showError);
  });
  return link;
}
