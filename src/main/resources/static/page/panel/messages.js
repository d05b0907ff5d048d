// Says the service's errors and warnings in the words of the page, and finds the control that each belongs beside.

/** @import { FieldMessage } from '../api/types.js' */
/** @typedef {{pointer: string, label: string, exact?: boolean, options?: Record<string, string>}} Labelled */

/** Names that mean nothing to someone who has seen only the labels. A plain word, such as "time", reads well as it is. */
const JARGON = /[a-z][A-Z]|[.-]|^(periapsis|apoapsis|fov|fps|subring|beta|carter|bardeen|equirectangular|fisheye)$/;
/** A word, or the caller's own text in quotes, which stays as it is. */
const TOKEN = /"[^"]*"|[A-Za-z]\w*(?:[.-][A-Za-z]\w*)*/g;

/**
 * The control of that field, or of one that holds it, or else the first of those that it holds.
 * @template {Labelled} Control
 * @param {string} pointer
 * @param {Control[]} controls
 */
export function controlFor(pointer, controls) {
  if (pointer === '') return undefined;
  const holders = controls.filter(
    (control) => control.pointer === pointer || (!control.exact && pointer.startsWith(`${control.pointer}/`)),
  );
  const nearest = holders.sort((a, b) => b.pointer.length - a.pointer.length)[0];
  if (nearest?.pointer === pointer) return nearest;
  return controls.find((control) => control.pointer.startsWith(`${pointer}/`)) ?? nearest;
}

/**
 * @param {FieldMessage} message
 * @param {Labelled[]} controls
 */
export function reword({ pointer, detail }, controls) {
  const own = controls.filter((control) => control.pointer === pointer);
  const text = detail.replace(TOKEN, (word, offset) => {
    // The service begins with the name of the field.
    const candidates = JARGON.test(word) ? [...own, ...controls] : offset === 0 ? own : [];
    const field = candidates.find((control) => control.pointer.endsWith(`/${word.replaceAll('.', '/')}`));
    if (field) return field.label.replace(/,.*/, '').replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());
    return candidates.find(({ options }) => options && Object.hasOwn(options, word))?.options?.[word] ?? word;
  });
  const sentence = text.replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1));
  return /[.?]$/.test(sentence) ? sentence : `${sentence}.`;
}
