// Links from any view to a line of a file.
import { h } from './dom.js';
import { spread } from './server.js';

/** @typedef {{file: string, line: number, column?: number}} Place Lines and columns count from 1. */

/** Opens a line in Write. @param {Place} place */
export const openPlace = place => spread('openPlace', place);

/** @param {Place} place */
export const placeLink = place =>
  h(
    'button',
    { type: 'button', class: 'link', onclick: () => openPlace(place) },
    place.line > 0 ? `${place.file}:${place.line}` : place.file,
  );
