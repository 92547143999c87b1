// Numbers and names as people read them.

/**
 * @param {number} number
 * @param {string} noun
 */
export const count = (number, noun) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

/** @param {number} bytes */
export function sizeOf(bytes) {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 1e6 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;
}

/** "text_color" is "Text colour". @param {string} key */
export const captionOf = key =>
  (key.charAt(0).toUpperCase() + key.slice(1).replaceAll('_', ' ')).replace(/\b(c)olor/i, '$1olour');

/** @param {string} path */
export const nameOf = path => path.slice(path.lastIndexOf('/') + 1);

/** @param {string} path */
export const folderOf = path => path.slice(0, Math.max(0, path.lastIndexOf('/')));

/** @param {string} path */
export const extensionOf = path => /\.([^./]+)$/.exec(path)?.[1].toLowerCase() ?? '';
