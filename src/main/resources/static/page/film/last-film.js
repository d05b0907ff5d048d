// The film that was last asked for in this tab, so that a reload or another view does not lose it.
import { submit } from '../api/jobs.js';
import { withFormat } from '../render/sizes.js';
import { isObject, valueAt, withValues } from '../scene/pointers.js';
import { hashOf } from '../scene/url.js';
import { recall, remember } from '../ui/storage.js';

/** @import { Request } from '../api/types.js' */

/**
 * What is sent for a film. The page plays the MP4, whatever other formats are asked for. And a draft keeps the values
 * that its tracks replace, for when a track is taken away again.
 * @param {Request} film
 */
export function filmRequest(film) {
  const tracks = valueAt(film, '/tracks');
  const replaced = Object.keys(isObject(tracks) ? tracks : {})
    .map((name) => `/render/${name.replaceAll('.', '/')}`)
    .filter((pointer) => valueAt(film, pointer) !== undefined);
  return withFormat(withValues(film, Object.fromEntries(replaced.map((pointer) => [pointer, undefined]))), 'mp4');
}

/**
 * Submits a film, and gives the address at which it shows.
 * @param {Request} film
 */
export async function startFilm(film) {
  const { id } = await submit('animation', filmRequest(film));
  const address = hashOf('animation', film);
  remember('film', id + address);
  return address;
}

/**
 * The id of the last film's job, if that is the film at this address.
 * @param {string} address
 */
export function lastFilmAt(address) {
  const [id, hash] = recall('film').split('#');
  return `#${hash}` === address ? id : undefined;
}

export const forgetLastFilm = () => remember('film', '');
