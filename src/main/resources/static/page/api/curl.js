import { currentKey } from '../ui/key.js';
import { routeOf } from './jobs.js';

/** @param {string} text */
const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/**
 * A command for a POSIX shell that runs the job and saves its main file.
 * @param {string} kind
 * @param {import('./types.js').Request} request
 * @param {{type: string, name: string}} file
 */
export function curlCommand(kind, request, file) {
  const key = currentKey();
  return [
    `curl --fail ${quoted(new URL(routeOf(kind), location.href).href)} -o ${file.name}`,
    ...(key ? [`-H ${quoted(`Authorization: Bearer ${key}`)}`] : []),
    `-H ${quoted(`Accept: ${file.type}`)}`,
    `-d ${quoted(JSON.stringify(request))}`,
  ].join(' \\\n  ');
}
