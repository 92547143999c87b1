// One asset: its thumbnail, and the panel that shows or plays it and lists its uses.
import { button, h } from '../shell/dom.js';
import { icon } from '../shell/icons.js';
import { placeLink } from '../shell/places.js';
import { addressOf } from '../shell/server.js';
import { count, nameOf, sizeOf } from '../shell/words.js';
import { removeFile, renameFile } from '../write/file-dialogs.js';

/**
 * @typedef {object} Asset
 * @property {string} path
 * @property {'picture' | 'sound' | 'video' | 'font'} kind
 * @property {number} bytes
 * @property {string} stamp Changes with the file.
 * @property {number} useCount
 * @property {import('../shell/places.js').Place[]} uses The first of them.
 * @property {boolean} isUnnamed Whether no line or setting names it outright.
 * @property {boolean} isUnused Whether nothing can.
 * @property {string[]} faults
 */

const ICONS = { picture: 'assets', sound: 'sound', video: 'film', font: 'font' };

/** @param {Asset} asset */
const sourceOf = ({ path, stamp }) => `${addressOf(path)}?stamp=${stamp}`;

/** @param {Asset} asset */
export const thumbnailOf = asset =>
  h(
    'span',
    { class: `thumb ${asset.kind}` },
    asset.kind === 'picture' && asset.faults.length === 0
      ? h('img', { src: sourceOf(asset), alt: '', loading: 'lazy', decoding: 'async', draggable: 'false' })
      : icon(ICONS[asset.kind]),
  );

/** @param {Asset} asset */
function specimen(asset) {
  const face = new FontFace(`specimen-${asset.stamp}-${asset.bytes}`, `url("${sourceOf(asset)}")`);
  face.load().then(
    () => document.fonts.add(face),
    () => {},
  );
  return h(
    'p',
    { class: 'specimen', style: `font-family: ${face.family}` },
    'The lamps go up, and the house grows quiet. 0123456789',
  );
}

/**
 * @param {Asset} asset
 * @param {HTMLElement} facts Gains what is known once the file has loaded.
 */
function player(asset, facts) {
  if (asset.faults.length > 0) return thumbnailOf(asset);
  if (asset.kind === 'font') return specimen(asset);
  if (asset.kind === 'picture') {
    const image = h('img', {
      src: sourceOf(asset),
      alt: '',
      onload: () => facts.append(` · ${image.naturalWidth} × ${image.naturalHeight}`),
    });
    return h('div', { class: 'thumb picture' }, image);
  }
  return h(asset.kind === 'sound' ? 'audio' : 'video', {
    src: sourceOf(asset),
    controls: true,
    preload: 'metadata',
    'aria-label': nameOf(asset.path),
  });
}

/** The line that shows or plays a file, where its folder says which. @param {Asset} asset */
function commandFor({ path, kind }) {
  const [folder, ...rest] = path.replace(/\.[^.]+$/, '').split('/');
  const quoted = (/** @type {string} */ name) => (name.includes(' ') ? `"${name}"` : name);
  const isSeen = kind === 'picture' || kind === 'video';
  if (folder === 'characters' && isSeen)
    return `@char ${quoted(rest.length > 1 ? `${rest[0]}.${rest.slice(1).join('/')}` : rest[0])}`;
  /** @type {Record<string, string | false>} */
  const commands = {
    backgrounds: isSeen && 'back',
    audio: kind === 'sound' && 'bgm',
    voice: kind === 'sound' && 'voice',
    movies: kind === 'video' && 'movie',
  };
  const command = commands[folder];
  return command && `@${command} ${quoted(rest.join('/'))}`;
}

/** @param {Asset} asset */
function whyUnlisted({ isUnused, isUnnamed }) {
  if (isUnused) return 'Nothing in the story names this file.';
  return isUnnamed
    ? 'No line names it outright. A name in braces, or the game’s own code, may still lead to it.'
    : 'No line names it. The engine finds it by its folder, or through a setting.';
}

/** @param {Asset} asset */
export function describe(asset) {
  const { path, uses, useCount } = asset;
  const facts = h('p', { class: 'hint' }, `${path} · ${sizeOf(asset.bytes)}`);
  const command = commandFor(asset);
  return [
    player(asset, facts),
    h('h2', {}, nameOf(path)),
    facts,
    ...asset.faults.map(fault => h('p', { class: 'fault' }, fault)),
    command && h('p', {}, 'In a script: ', h('code', {}, command)),
    h(
      'div',
      { class: 'inline' },
      button('Rename…', () => renameFile(path)),
      button('Remove…', () => removeFile(path)),
    ),
    h('h3', { class: 'caption' }, useCount > 0 ? `Used in ${count(useCount, 'place')}` : 'Where it is used'),
    useCount === 0 && h('p', { class: 'hint' }, whyUnlisted(asset)),
    h(
      'ul',
      {},
      uses.map(use => h('li', {}, placeLink(use))),
      useCount > uses.length && h('li', { class: 'hint' }, `and ${useCount - uses.length} more`),
    ),
  ];
}
