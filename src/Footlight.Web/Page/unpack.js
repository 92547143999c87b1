// A worker that unpacks one bundle as it arrives. It is sent the size, then each piece, and answers with the content.
import { Unpacker } from './lzma.js';

/** @type {Unpacker} */
let unpacker;

addEventListener('message', ({ data }) => {
  if (typeof data === 'number') unpacker = new Unpacker(data);
  const content = typeof data === 'number' ? null : unpacker.add(data);
  if (content) postMessage(content, { transfer: [content.buffer] });
});
