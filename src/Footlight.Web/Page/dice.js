// Puts together a picture that the build stored as the tiles in which it differs from another. See Pictures/DicedPicture.cs.

const MARK = 'footlight-dice\n';

/** @param {BlobPart} file */
const decode = file => createImageBitmap(new Blob([file]), { premultiplyAlpha: 'premultiply' })
  .catch(() => Promise.reject(new Error('It is not a PNG, JPEG, WebP or GIF picture, or is damaged.')));

/**
 * Decodes a picture file, diced or not.
 * @param {Uint8Array<ArrayBuffer>} file
 * @param {(path: string) => Promise<Uint8Array<ArrayBuffer>>} read
 */
export async function decodePicture(file, read) {
  const text = (/** @type {number} */ length) => new TextDecoder().decode(file.subarray(0, length));
  if (text(MARK.length) !== MARK) return decode(file);

  const patchStart = file.indexOf(10, file.indexOf(10, MARK.length) + 1) + 1;
  const [, path, numbers] = text(patchStart).split('\n');
  const [left, top, ...tiles] = numbers.split(' ').map(Number);
  const [original, patch] = await Promise.all([read(path).then(decode), decode(file.subarray(patchStart))]);
  const whole = new OffscreenCanvas(original.width, original.height);
  const canvas = /** @type {OffscreenCanvasRenderingContext2D} */ (whole.getContext('2d', { willReadFrequently: true }));
  canvas.drawImage(original, 0, 0);
  for (let at = 0; at < tiles.length; at += 4) {
    const [x, y, width, height] = tiles.slice(at, at + 4);
    canvas.clearRect(x, y, width, height);
    canvas.drawImage(patch, x - left, y - top, width, height, x, y, width, height);
  }
  original.close();
  patch.close();
  return createImageBitmap(whole, { premultiplyAlpha: 'premultiply' });
}
