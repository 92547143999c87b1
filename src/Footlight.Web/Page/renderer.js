import { Kind } from './frame.js';
import { Fill, QUADS, TRIANGLES, effect } from './glsl.js';
import { Gpu } from './gpu.js';
import { messageOf } from './page.js';
import { Stamps } from './stamps.js';
import { CLEAR, IDENTITY, Surfaces, WHOLE } from './surfaces.js';

/** @import { Frame, Op } from './frame.js' */
/** @import { Program, Surface } from './gpu.js' */
/** @import { Outline, Resource, Run, Shader } from './resources.js' */

/** Text is placed to this fraction of a pixel from left to right, and on whole pixels from top to bottom. */
const TEXT_STEPS = 4;

/** Carries out a frame's operations. It holds all that is lost with a WebGL context, and a new one is made after that. */
export class Renderer {
  gpu;
  stamps;
  #resources;
  #quads;
  /** @type {Program | undefined} */
  #triangles;
  #surfaces;
  /** @type {Map<number, Program | string>} Each shader's program, or why it has none. */
  #programs = new Map();
  /** @type {ArrayLike<number> | null} */
  #clip = null;

  /**
   * @param {WebGL2RenderingContext} gl
   * @param {Map<number, Resource>} resources
   */
  constructor(gl, resources) {
    this.gpu = new Gpu(gl);
    this.stamps = new Stamps(this.gpu);
    this.#resources = resources;
    this.#quads = this.gpu.compile(QUADS);
    this.#surfaces = new Surfaces(this.gpu, this.#quads);
  }

  /**
   * @param {Frame} frame
   * @param {Surface | null} target
   */
  render(frame, target) {
    const { gpu } = this, targets = [target];
    gpu.setTarget(target, frame.background);
    this.#clip = null;
    for (let index = 0; index < frame.count; index++) {
      const op = frame.op(index);
      if (op.kind < Kind.clip) this.#draw(op, frame);
      else if (op.kind === Kind.triangles) this.#drawTriangles(op);
      else if (op.kind === Kind.clip) gpu.clip(this.#clip = op.area);
      else {
        if (op.kind === Kind.beginLayer) targets.push(this.#surfaces.layer(op.id, op.area[2], op.area[3]));
        else targets.pop();
        gpu.setTarget(targets[targets.length - 1], op.kind === Kind.beginLayer ? CLEAR : undefined);
        this.#clip = null;
      }
    }
    gpu.flush();
    this.stamps.endFrame();
    this.#surfaces.endFrame();
  }

  /** Many drivers finish a shader only when it first draws, so this draws one clear pixel. */
  warmUp() {
    const { gpu } = this;
    gpu.setTarget(null);
    gpu.use(this.#quads);
    gpu.setBlend(0);
    gpu.add({ transform: IDENTITY, area: WHOLE, detail: WHOLE, color: CLEAR, fill: Fill.picture });
    gpu.flush();
    gpu.gl.flush();
  }

  /**
   * @param {number} id
   * @param {Shader} shader
   */
  programOf(id, shader) {
    let program = this.#programs.get(id);
    try {
      program ??= this.gpu.compile(effect(shader.source));
    } catch (error) {
      program = messageOf(error);
    }
    this.#programs.set(id, program);
    return program;
  }

  /** @param {number} id */
  release(id) {
    const program = this.#programs.get(id);
    if (typeof program === 'object') this.gpu.gl.deleteProgram(program.program);
    this.#programs.delete(id);
    this.#surfaces.release(id);
  }

  /**
   * @param {Op} op
   * @param {Frame} frame
   */
  #draw(op, frame) {
    const resource = this.#resources.get(op.id);
    const [a, b, c, d] = op.transform;
    const [scaleX, scaleY] = [Math.hypot(a, b), Math.hypot(c, d)];
    if (!(scaleX > 0 && scaleY > 0)) return;
    const pixel = 1 / Math.min(scaleX, scaleY);
    if (op.kind === Kind.box) this.#add(op, null, { ...op, fill: Fill.box, margin: pixel + 3 * op.blur });
    else if (resource?.kind === 'texture') this.#drawPicture(op, this.#surfaceOf(op.id), b === 0 && c === 0 ? 0 : pixel);
    else if (resource?.kind === 'shader') this.#drawShader(op, resource, frame, [op.area[2] * scaleX, op.area[3] * scaleY]);
    else if (resource) this.#drawStamp(op, resource, Math.max(scaleX, scaleY));
  }

  /** @param {Op} op */
  #drawTriangles(op) {
    const { gpu } = this, surface = this.#surfaceOf(op.id);
    this.#triangles ??= gpu.compile(TRIANGLES.fragment, TRIANGLES.vertex);
    gpu.use(this.#triangles);
    gpu.setBlend(op.blend);
    gpu.bind(0, surface);
    gpu.drawTriangles(this.#triangles, /** @type {Float32Array} */ (op.data), op.transform, op.color);
  }

  /**
   * @param {Op} op
   * @param {Surface} surface
   * @param {number} margin
   */
  #drawPicture(op, surface, margin) {
    if (op.blur > 0) {
      const { target } = this.gpu;
      surface = this.#surfaces.blurred(surface, op.blur * surface.width / op.area[2]);
      this.gpu.setTarget(target);
      if (this.#clip) this.gpu.clip(this.#clip);
    }
    this.#add(op, surface, { ...op, fill: op.kind === Kind.silhouette ? Fill.silhouette : Fill.picture, margin });
  }

  /**
   * @param {Op} op
   * @param {Run | Outline} resource
   * @param {number} scale
   */
  #drawStamp(op, resource, scale) {
    const transform = Array.from(op.transform), [a, b, c, d, e, f] = transform;
    const [x, y] = resource.kind === 'run' ? op.area : [0, 0];
    let shift = 0;
    if (resource.kind === 'run' && b === 0 && c === 0 && a > 0) {
      const left = Math.round((a * x + e) * TEXT_STEPS) / TEXT_STEPS;
      shift = left - Math.floor(left);
      transform[4] = left - a * x;
      transform[5] = Math.round(d * y + f) - d * y;
    }
    const { surface, part, area, hasColor } =
      this.stamps.get(op.id, resource, { scale, shift, stroke: op.stroke, blur: op.blur, area: op.area });
    const color = hasColor ? [1, 1, 1, op.color[3]] : op.color;
    this.#add(op, surface,
      { transform, area: [x + area[0], y + area[1], area[2], area[3]], detail: part, color, fill: Fill.stamp });
  }

  /**
   * @param {Op} op
   * @param {Shader} shader
   * @param {Frame} frame
   * @param {number[]} resolution
   */
  #drawShader(op, shader, frame, resolution) {
    const { gpu } = this, { gl } = gpu, data = /** @type {Float32Array} */ (op.data);
    const inputs = [0, 1, 2].map(index => this.#surfaceOf(frame.ids[data[index]]));
    const program = this.programOf(op.id, shader);
    if (typeof program === 'string')
      return this.#add({ ...op, data: null }, inputs[0], { ...op, detail: WHOLE, fill: Fill.picture });

    gpu.use(program);
    gpu.setBlend(op.blend);
    inputs.forEach((surface, unit) => gpu.bind(unit, surface));
    gl.uniform2fv(program.uniform('resolution'), resolution);
    let at = 3;
    shader.sizes.forEach((size, index) =>
      [gl.uniform1fv, gl.uniform2fv, gl.uniform3fv, gl.uniform4fv][size - 1]
        .call(gl, program.uniform(shader.names[index]), data.subarray(at, at += size)));
    gpu.add({ ...op, fill: Fill.picture });
    gpu.flush();
  }

  /** @param {number} id */
  #surfaceOf(id) {
    const texture = this.#resources.get(id);
    return texture?.kind === 'texture' ? this.#surfaces.of(id, texture) : this.gpu.nothing;
  }

  /**
   * @param {Op} op
   * @param {Surface | null} surface
   * @param {import('./gpu.js').Quad} quad
   */
  #add(op, surface, quad) {
    const { gpu } = this;
    gpu.use(this.#quads);
    gpu.setBlend(op.blend);
    gpu.setGradient(op.data);
    if (surface) gpu.bind(0, surface);
    gpu.add(quad);
  }
}
