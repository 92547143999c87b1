import { VERTEX } from './glsl.js';

const QUAD_FLOATS = 22, MOST_QUADS = 2048, GRADIENT_FLOATS = 46, CORNER_FLOATS = 8;

/**
 * @typedef {{texture: WebGLTexture, width: number, height: number, framebuffer?: WebGLFramebuffer}} Surface
 * @typedef {{program: WebGLProgram, uniform: (name: string) => WebGLUniformLocation | null}} Program
 * @typedef {object} Quad
 * @property {ArrayLike<number>} transform
 * @property {ArrayLike<number>} area
 * @property {ArrayLike<number>} detail
 * @property {ArrayLike<number>} color
 * @property {number} fill
 * @property {number} [margin]
 * @property {number} [stroke]
 * @property {number} [blur]
 */

/** The WebGL state, and a batch of quads that is drawn whenever some of that state has to change. */
export class Gpu {
  gl;
  #quads = new Float32Array(QUAD_FLOATS * MOST_QUADS);
  #count = 0;
  #corners;
  #gradient = new Float32Array(GRADIENT_FLOATS);
  #toClip = [1, 1, 0, 0];
  #blend = -1;
  /** @type {Program | null} */
  #program = null;
  /** @type {(Surface | null)[]} */
  #inputs = [null, null, null];
  /** @type {Surface | null} */
  #target = null;

  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    this.gl = gl;
    /** @type {number} The most pixels that a texture may have each way. */
    this.largestSide = gl.getParameter(gl.MAX_TEXTURE_SIZE);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    // Triangles read the same buffer in a layout of their own.
    gl.bindVertexArray(this.#corners = gl.createVertexArray());
    for (const index of [0, 1]) {
      gl.enableVertexAttribArray(index);
      gl.vertexAttribPointer(index, 4, gl.FLOAT, false, 4 * CORNER_FLOATS, 16 * index);
    }
    gl.bindVertexArray(null);
    for (let index = 0; index < 6; index++) {
      gl.enableVertexAttribArray(index);
      gl.vertexAttribPointer(index, index < 5 ? 4 : 2, gl.FLOAT, false, 4 * QUAD_FLOATS, 16 * index);
      gl.vertexAttribDivisor(index, 1);
    }
    gl.enable(gl.BLEND);
    gl.enable(gl.SCISSOR_TEST);
    /** One clear pixel, for an input that is missing. */
    this.nothing = this.createSurface(1, 1);
    this.#inputs.forEach((_, unit) => this.bind(unit, this.nothing));
  }

  /** What is being painted, or null for the canvas. */
  get target() { return this.#target; }

  /**
   * @param {string} fragment
   * @returns {Program}
   */
  compile(fragment, vertex = VERTEX) {
    const { gl } = this;
    const program = gl.createProgram();
    const shaders = [vertex, fragment].map((source, index) => {
      const shader = /** @type {WebGLShader} */ (gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER));
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
      return shader;
    });
    gl.linkProgram(program);
    const problem = gl.getProgramParameter(program, gl.LINK_STATUS)
      ? null
      : gl.getShaderInfoLog(shaders[1]) || gl.getProgramInfoLog(program);
    shaders.forEach(shader => gl.deleteShader(shader));
    if (problem !== null) throw new Error(problem.replace(/ERROR: 0:/g, 'line ').replace(/\0/g, '').trim());

    const locations = new Map();
    const uniform = (/** @type {string} */ name) =>
      (locations.has(name) ? locations : locations.set(name, gl.getUniformLocation(program, name))).get(name);
    this.use({ program, uniform });
    for (const unit of [0, 1, 2]) gl.uniform1i(uniform(`fl_input${unit}`), unit);
    return { program, uniform };
  }

  /**
   * Makes a clear texture, and leaves it bound as the first input.
   * @param {number} width
   * @param {number} height
   * @returns {Surface}
   */
  createSurface(width, height, levels = 1) {
    const { gl } = this;
    const surface = { texture: gl.createTexture(), width, height };
    this.bind(0, surface);
    gl.texStorage2D(gl.TEXTURE_2D, levels, gl.RGBA8, width, height);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, levels > 1 ? gl.LINEAR_MIPMAP_LINEAR : gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_S, gl.CLAMP_TO_EDGE);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);
    return surface;
  }

  /** @param {Surface} surface */
  deleteSurface(surface) {
    this.#unbind(surface);
    this.gl.deleteTexture(surface.texture);
    this.gl.deleteFramebuffer(surface.framebuffer ?? null);
  }

  /**
   * Paints into a surface, whose first row is its top, or into the canvas, whose first row is its bottom. Lifts any clip.
   * @param {Surface | null} surface
   * @param {ArrayLike<number>} [clearColor]
   */
  setTarget(surface, clearColor) {
    const { gl } = this;
    this.flush();
    if (surface) this.#unbind(surface);
    const isNew = surface !== null && !surface.framebuffer;
    gl.bindFramebuffer(gl.FRAMEBUFFER, surface && (surface.framebuffer ??= gl.createFramebuffer()));
    if (isNew) gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, surface.texture, 0);
    const { width, height } = surface ?? gl.canvas;
    this.#target = surface;
    this.#toClip = surface ? [2 / width, 2 / height, -1, -1] : [2 / width, -2 / height, -1, 1];
    gl.viewport(0, 0, surface ? width : gl.drawingBufferWidth, surface ? height : gl.drawingBufferHeight);
    gl.scissor(0, 0, width, height);
    if (!clearColor) return;
    gl.clearColor(clearColor[0] * clearColor[3], clearColor[1] * clearColor[3], clearColor[2] * clearColor[3], clearColor[3]);
    gl.clear(gl.COLOR_BUFFER_BIT);
  }

  /** @param {ArrayLike<number>} area In whole pixels from the top left. */
  clip(area) {
    this.flush();
    this.gl.scissor(area[0], this.#target ? area[1] : this.gl.canvas.height - area[1] - area[3], area[2], area[3]);
  }

  /** @param {Program} program */
  use(program) {
    if (this.#program?.program === program.program) return;
    this.flush();
    this.#program = program;
    this.gl.useProgram(program.program);
  }

  /**
   * Makes a surface an input. Afterwards the first input is the one that texture calls act on.
   * @param {number} unit
   * @param {Surface} surface
   */
  bind(unit, surface) {
    if (this.#inputs[unit] === surface) return;
    const { gl } = this;
    this.flush();
    this.#inputs[unit] = surface;
    gl.activeTexture(gl.TEXTURE0 + unit);
    gl.bindTexture(gl.TEXTURE_2D, surface.texture);
    gl.activeTexture(gl.TEXTURE0);
  }

  /** @param {number} blend A value of the C# enum Blend. */
  setBlend(blend) {
    if (this.#blend === blend) return;
    const { ONE, ZERO, DST_COLOR, SRC_ALPHA, ONE_MINUS_SRC_ALPHA, ONE_MINUS_SRC_COLOR } = this.gl;
    const [source, target] = [
      [ONE, ONE_MINUS_SRC_ALPHA], [ONE, ONE], [DST_COLOR, ONE_MINUS_SRC_ALPHA], [ONE, ONE_MINUS_SRC_COLOR],
        [ZERO, ONE_MINUS_SRC_ALPHA], [ZERO, SRC_ALPHA],
    ][blend];
    this.flush();
    this.#blend = blend;
    this.gl.blendFuncSeparate(source, target, source === DST_COLOR ? ONE : source, target);
  }

  /** @param {Float32Array | null} data Data that starts with a gradient. */
  setGradient(data) {
    if (!data && this.#gradient[5] === 0) return;
    this.flush();
    this.#gradient.fill(0).set(data?.subarray(0, 6 + 5 * data[5]) ?? []);
  }

  /** @param {Quad} quad */
  add({ transform, area, detail, color, fill, margin = 0, stroke = 0, blur = 0 }) {
    if (this.#count === MOST_QUADS) this.flush();
    const quads = this.#quads, at = QUAD_FLOATS * this.#count++;
    quads.set(transform, at);
    quads[at + 6] = stroke;
    quads[at + 7] = blur;
    quads.set(area, at + 8);
    quads.set(detail, at + 12);
    quads.set(color, at + 16);
    quads[at + 20] = fill;
    quads[at + 21] = margin;
  }

  /**
   * Draws triangles at once, with a program that is in use.
   * @param {Program} program
   * @param {Float32Array} data How many corners there are, and then each.
   * @param {Float32Array} transform
   * @param {Float32Array} tint
   */
  drawTriangles(program, data, transform, tint) {
    const { gl } = this;
    gl.uniform4fv(program.uniform('fl_toClip'), this.#toClip);
    gl.uniform4fv(program.uniform('fl_tint'), tint);
    gl.uniformMatrix3x2fv(program.uniform('fl_transform'), false, transform);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STREAM_DRAW, 1, CORNER_FLOATS * data[0]);
    gl.bindVertexArray(this.#corners);
    gl.drawArrays(gl.TRIANGLES, 0, data[0]);
    gl.bindVertexArray(null);
  }

  flush() {
    if (this.#count === 0 || !this.#program) return;
    const { gl } = this;
    gl.uniform4fv(this.#program.uniform('fl_toClip'), this.#toClip);
    gl.uniform1fv(this.#program.uniform('fl_gradient'), this.#gradient);
    gl.bufferData(gl.ARRAY_BUFFER, this.#quads, gl.STREAM_DRAW, 0, QUAD_FLOATS * this.#count);
    gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, 4, this.#count);
    this.#count = 0;
  }

  /** @param {Surface} surface */
  #unbind(surface) { this.#inputs.forEach((input, unit) => input === surface && this.bind(unit, this.nothing)); }
}
