// Reads placements as JSON, and prints what pixi.js makes of each: the matrix, a point taken back through it, and its parts.
import { readFileSync } from 'node:fs';

Reflect.set(globalThis, 'navigator', { userAgent: '' });
const { Container, Matrix } = await import('pixi.js');

/** @type {number[][]} */
const cases = JSON.parse(readFileSync(0, 'utf8'));
console.log(JSON.stringify(cases.map(([x, y, scaleX, scaleY, rotation, skewX, skewY, pivotX, pivotY]) => {
  const node = new Container({ x, y, rotation, scale: { x: scaleX, y: scaleY }, skew: { x: skewX, y: skewY }, pivot: { x: pivotX, y: pivotY } });
  node.updateLocalTransform();
  const m = new Matrix().copyFrom(node.localTransform);
  const back = m.applyInverse({ x: 30, y: -20 });
  const parts = m.decompose(new Container({ pivot: { x: pivotX, y: pivotY } }));
  const global = node.addChild(new Container({ x: 7, y: 3, rotation: 0.5 })).toGlobal({ x: 4, y: 5 });
  return [m.a, m.b, m.c, m.d, m.tx, m.ty, back.x, back.y, global.x, global.y,
    parts.position.x, parts.position.y, parts.scale.x, parts.scale.y, parts.rotation];
})));
