// What outlasts a reload, but not the tab. Where a browser forbids storage, it lasts until the reload.

/** @type {Map<string, string>} */
const memory = new Map();

/** @param {string} name */
export function recall(name) {
  try {
    return memory.get(name) ?? sessionStorage.getItem(`umbra.${name}`) ?? '';
  } catch {
    return '';
  }
}

/**
 * @param {string} name
 * @param {string} value
 */
export function remember(name, value) {
  memory.set(name, value);
  try {
    sessionStorage.setItem(`umbra.${name}`, value);
  } catch {
    // It is still in memory.
  }
}
