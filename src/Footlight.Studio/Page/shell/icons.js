// The icons, each one stroked path on a grid of 24.

/** @type {Record<string, string>} */
const PATHS = {
  start: 'M4 11l8-7 8 7v9h-5.5v-6h-5v6H4z',
  write: 'M4 20l1-4.5L16 4.5a2.1 2.1 0 0 1 3.5 3.5L8.5 19zM14 6.5l3.5 3.5',
  settings: 'M4 7h9m4 0h3M4 17h3m4 0h9M13 7a2 2 0 1 0 4 0 2 2 0 1 0-4 0M7 17a2 2 0 1 0 4 0 2 2 0 1 0-4 0',
  assets: 'M4 5h16v14H4zM4 16l5-5 5 5 2-2 4 4M15 9h.1',
  story: 'M9.5 3h5v5h-5zM3 16h5v5H3zM16 16h5v5h-5zM12 8v4M5.5 16v-4h13v4',
  translate: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18',
  ship: 'M12 3l8 4v10l-8 4-8-4V7zM4 7l8 4 8-4M12 11v10',
  theme: 'M4 12a8 8 0 1 0 16 0 8 8 0 1 0-16 0M12 4v16M12 8h6.5M12 12h8M12 16h6.5',
  play: 'M8 5l11 7-11 7z',
  restart: 'M5 12a7 7 0 1 0 2.2-5.1L4.5 9.5M4.5 4.5v5h5',
  back: 'M18 6l-9 6 9 6zM6 6v12',
  title: 'M3 5h18v14H3zM8 10h8M10 14h4',
  sound: 'M4 10v4h3l5 4V6l-5 4zM16 9a4 4 0 0 1 0 6M18.5 6.5a8 8 0 0 1 0 11',
  muted: 'M4 10v4h3l5 4V6l-5 4zM16 9.5l5 5m0-5l-5 5',
  follow: 'M12 3v4m0 10v4M3 12h4m10 0h4M6 12a6 6 0 1 0 12 0 6 6 0 1 0-12 0M12 12h.1',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M5 12.5l4.5 4.5L19 7.5',
  trash: 'M5 7h14M9.5 7V4.5h5V7M7 7l.7 13h8.6L17 7',
  folder: 'M3 6h6l2 2.5h10V19H3z',
  up: 'M12 19V5M6 11l6-6 6 6',
  download: 'M12 4v11M7 10.5l5 5 5-5M5 20h14',
  script: 'M6 3h8l4 4v14H6zM9.5 12h5M9.5 16h5',
  code: 'M8.5 7.5L4 12l4.5 4.5M15.5 7.5L20 12l-4.5 4.5',
  film: 'M4 5h16v14H4zM8 5v14M16 5v14M4 12h4M16 12h4',
  font: 'M6 19l6-14 6 14M8.3 14h7.4',
  person: 'M8 8a4 4 0 1 0 8 0 4 4 0 1 0-8 0M4.5 20a7.5 6 0 0 1 15 0',
  error: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M9 9l6 6m0-6l-6 6',
  warning: 'M12 4l9.5 16h-19zM12 10.5v4M12 17.3v.1',
};

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes, ...children) {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {string} name */
export const icon = name =>
  svg(
    'svg',
    { class: `icon icon-${name}`, viewBox: '0 0 24 24', 'aria-hidden': 'true' },
    svg('path', { d: PATHS[name] }),
  );
