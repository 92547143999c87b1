// A few SVG shapes as functions that return markup. Paints are colours, or gradients made by a Picture.

/** @typedef {[offset: number, colour: string, opacity?: number]} Stop */

/** A repeatable stream of numbers from `low` up to `high`. @param {number} seed */
export function dice(seed) {
  return (low = 0, high = 1) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return low + (seed / 2 ** 32) * (high - low);
  };
}

/** @param {number} count @param {(index: number) => string} draw */
export const times = (count, draw) => Array.from({ length: count }, (_, index) => draw(index)).join("");

/** @param {string} d @param {string} fill */
export const shape = (d, fill, opacity = 1) => `<path d="${d}" fill="${fill}" opacity="${opacity}"/>`;

/** @param {string} d @param {string} colour @param {number} width */
export const line = (d, colour, width, opacity = 1) =>
  `<path d="${d}" fill="none" stroke="${colour}" stroke-width="${width}" opacity="${opacity}"
    stroke-linecap="round" stroke-linejoin="round"/>`;

/** @param {number} x @param {number} y @param {number} width @param {number} height @param {string} fill */
export const box = (x, y, width, height, fill, opacity = 1, radius = 0) =>
  `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="${radius}" fill="${fill}" opacity="${opacity}"/>`;

/** @param {number} x @param {number} y @param {number} rx @param {number} ry @param {string} fill */
export const oval = (x, y, rx, ry, fill, opacity = 1) =>
  `<ellipse cx="${x}" cy="${y}" rx="${rx}" ry="${ry}" fill="${fill}" opacity="${opacity}"/>`;

/** @param {number} x @param {number} y @param {number} radius @param {string} fill */
export const dot = (x, y, radius, fill, opacity = 1) => oval(x, y, radius, radius, fill, opacity);

/** @param {string} transform @param {string[]} parts */
export const group = (transform, ...parts) => `<g transform="${transform}">${parts.join("")}</g>`;

/** @param {number} x @param {number} y @param {number} scale @param {string[]} parts */
export const at = (x, y, scale, ...parts) => group(`translate(${x} ${y}) scale(${scale})`, ...parts);

/** One SVG document, which keeps the gradients and clips that its shapes refer to. */
export class Picture {
  /** @type {string[]} */
  #definitions = [];

  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }

  /** A gradient from the top of a shape to its bottom. @param {Stop[]} stops */
  down(...stops) {
    return this.#gradient("linearGradient", 'x2="0" y2="1"', stops);
  }

  /** A gradient from the left of a shape to its right. @param {Stop[]} stops */
  across(...stops) {
    return this.#gradient("linearGradient", "", stops);
  }

  /** A soft light. @param {number} x @param {number} y @param {number} radius @param {string} colour */
  glow(x, y, radius, colour, strength = 1, squash = 1) {
    const stops = [0, 0.1, 0.25, 0.45, 0.7, 1].map((t) => /** @type {Stop} */ ([t, colour, (1 - t) ** 2.4]));
    const paint = this.#gradient("radialGradient", `gradientUnits="userSpaceOnUse" cx="0" cy="0" r="${radius}"`, stops);
    return group(`translate(${x} ${y}) scale(1 ${squash})`, dot(0, 0, radius, paint, strength));
  }

  /** A filled shape with details that are cut off at its edge. @param {string} d @param {string} fill @param {string[]} details */
  solid(d, fill, ...details) {
    const clip = this.#define((id) => `<clipPath id="${id}"><path d="${d}"/></clipPath>`);
    return `${shape(d, fill)}<g clip-path="${clip}">${details.join("")}</g>`;
  }

  /** Lights the left edge of a figure in one colour and its right edge in another. @param {string[]} parts */
  rimLit(left = "#ffe2b0", right = "#8fd8e8", ...parts) {
    const rim = (/** @type {string} */ colour, /** @type {number} */ dx, /** @type {string} */ name) =>
      `<feOffset in="SourceAlpha" dx="${dx}" dy="3" result="moved"/><feFlood flood-color="${colour}" flood-opacity=".7"/>
       <feComposite in2="SourceAlpha" operator="in"/><feComposite in2="moved" operator="out" result="${name}"/>`;
    const filter = this.#define(
      (id) => `<filter id="${id}" color-interpolation-filters="sRGB">${rim(left, 4, "left")}${rim(right, -4, "right")}
        <feMerge><feMergeNode in="SourceGraphic"/><feMergeNode in="right"/><feMergeNode in="left"/></feMerge></filter>`,
    );
    return `<g filter="${filter}">${parts.join("")}</g>`;
  }

  /** @param {string[]} parts */
  toSvg(...parts) {
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${this.width}" height="${this.height}">
      <defs>${this.#definitions.join("")}</defs>${parts.join("")}</svg>`;
  }

  /** @param {string} tag @param {string} attributes @param {Stop[]} stops */
  #gradient(tag, attributes, stops) {
    const body = stops.map(([offset, colour, alpha = 1]) => `<stop offset="${offset}" stop-color="${colour}" stop-opacity="${alpha}"/>`);
    return this.#define((id) => `<${tag} id="${id}" ${attributes}>${body.join("")}</${tag}>`);
  }

  /** @param {(id: string) => string} markup */
  #define(markup) {
    const id = `d${this.#definitions.length}`;
    this.#definitions.push(markup(id));
    return `url(#${id})`;
  }
}
