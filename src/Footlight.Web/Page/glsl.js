// The painter's own shaders, and the prelude that turns an effect into GLSL ES.

/** What a quad is filled with. */
export const Fill = { picture: 0, silhouette: 1, box: 2, stamp: 3 };

const HEADER = '#version 300 es\nprecision highp float;\n';

/** One instance is one quad. It grows by a margin where an edge is softened. */
export const VERTEX = `${HEADER}
layout(location = 0) in vec4 axes;
layout(location = 1) in vec4 originAndStyle; // x, y, stroke, blur
layout(location = 2) in vec4 area;
layout(location = 3) in vec4 detail;
layout(location = 4) in vec4 color;
layout(location = 5) in vec2 fillAndMargin;
uniform vec4 fl_toClip;
out vec2 fl_point;
flat out vec4 fl_area, fl_detail, fl_color, fl_style; // style: fill, margin, stroke, blur
void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  fl_point = area.xy + corner * area.zw + (2.0 * corner - 1.0) * fillAndMargin.y;
  fl_area = area;
  fl_detail = detail;
  fl_color = color;
  fl_style = vec4(fillAndMargin, originAndStyle.zw);
  gl_Position = vec4((mat2(axes) * fl_point + originAndStyle.xy) * fl_toClip.xy + fl_toClip.zw, 0.0, 1.0);
}`;

const FRAGMENT_HEADER = `${HEADER}
in vec2 fl_point;
flat in vec4 fl_area, fl_detail, fl_color, fl_style;
out vec4 fl_result;
uniform sampler2D fl_input0, fl_input1, fl_input2;
`;

/** Pictures, boxes, and stamps of text and shapes, under an optional gradient laid out as DrawOp.Data describes. */
export const QUADS = `${FRAGMENT_HEADER}
uniform float fl_gradient[46];

vec4 stopColor(int i) {
  return vec4(fl_gradient[7 + 5 * i], fl_gradient[8 + 5 * i], fl_gradient[9 + 5 * i], fl_gradient[10 + 5 * i]);
}

vec4 gradientColor() {
  vec2 from = vec2(fl_gradient[1], fl_gradient[2]), to = vec2(fl_gradient[3], fl_gradient[4]);
  float t = fl_gradient[0] > 0.5 ? length((fl_point - from) / to) : dot(fl_point - from, to - from) / dot(to - from, to - from);
  vec4 color = stopColor(0);
  for (int i = 1; i < int(fl_gradient[5]); i++) {
    float start = fl_gradient[1 + 5 * i], end = fl_gradient[6 + 5 * i];
    color = mix(color, stopColor(i), clamp((t - start) / max(end - start, 1e-6), 0.0, 1.0));
  }
  return color;
}

float distanceToBox(vec2 halfSize, float radius) {
  vec2 q = abs(fl_point - fl_area.xy - fl_area.zw / 2.0) - halfSize + radius;
  return length(max(q, 0.0)) + min(max(q.x, q.y), 0.0) - radius;
}

// The share of a Gaussian that lies below x standard deviations.
float below(float x) { x = clamp(x, -5.0, 5.0); return 1.0 / (1.0 + exp(-1.5976 * x - 0.070566 * x * x * x)); }

float boxCoverage(float pixel) {
  vec2 halfSize = fl_area.zw / 2.0, side = fl_point - fl_area.xy - halfSize;
  float radius = side.y < 0.0 ? (side.x < 0.0 ? fl_detail.x : fl_detail.y) : (side.x < 0.0 ? fl_detail.w : fl_detail.z);
  float stroke = fl_style.z, blur = fl_style.w, thickness = 2.0 * min(halfSize.x, halfSize.y);
  if (blur > 0.0) {
    float outside = distanceToBox(halfSize, min(length(vec2(radius, 1.7 * blur)), thickness / 2.0)) / blur;
    // A box that is small beside its blur also loses what spreads past the ends of its longer side.
    return (below(-outside) - below(-outside - thickness / blur)) * (2.0 * below(max(halfSize.x, halfSize.y) / blur) - 1.0);
  }
  float outside = distanceToBox(halfSize, radius);
  float inner = stroke > 0.0 ? distanceToBox(halfSize - stroke, max(radius - stroke, 0.0)) : outside + thickness;
  return clamp(0.5 - outside / pixel, 0.0, 1.0) - clamp(0.5 - inner / pixel, 0.0, 1.0);
}

void main() {
  int fill = int(fl_style.x);
  vec4 color = fl_gradient[5] > 0.0 ? fl_color * gradientColor() : fl_color;
  color.rgb *= color.a;
  float pixel = sqrt(0.5 * (dot(dFdx(fl_point), dFdx(fl_point)) + dot(dFdy(fl_point), dFdy(fl_point))));
  if (fill == ${Fill.box}) {
    fl_result = color * boxCoverage(pixel);
    return;
  }
  // Samples stay half a texel inside the part shown, so that its neighbours on a sheet do not bleed in.
  vec2 uv = fl_detail.xy + (fl_point - fl_area.xy) / fl_area.zw * fl_detail.zw;
  vec2 inset = min(0.5 / vec2(textureSize(fl_input0, 0)), fl_detail.zw / 2.0);
  vec4 texel = texture(fl_input0, clamp(uv, fl_detail.xy + inset, fl_detail.xy + fl_detail.zw - inset), -0.5);
  float edge = fl_style.y > 0.0 ? clamp(0.5 - distanceToBox(abs(fl_area.zw) / 2.0, 0.0) / pixel, 0.0, 1.0) : 1.0;
  fl_result = color * (fill == ${Fill.silhouette} ? vec4(texel.a) : texel) * edge;
}`;

/** Textured triangles. Each corner is laid out as DrawKind.Triangles describes. */
export const TRIANGLES = {
  vertex: `${HEADER}
layout(location = 0) in vec4 pointAndUv;
layout(location = 1) in vec4 color;
uniform vec4 fl_toClip, fl_tint;
uniform mat3x2 fl_transform;
out vec2 fl_uv;
out vec4 fl_color;
void main() {
  fl_uv = pointAndUv.zw;
  fl_color = color * fl_tint;
  fl_color.rgb *= fl_color.a;
  gl_Position = vec4(fl_transform * vec3(pointAndUv.xy, 1.0) * fl_toClip.xy + fl_toClip.zw, 0.0, 1.0);
}`,
  fragment: `${HEADER}
in vec2 fl_uv;
in vec4 fl_color;
out vec4 fl_result;
uniform sampler2D fl_input0;
void main() { fl_result = fl_color * texture(fl_input0, fl_uv, -0.5); }`,
};

/** One direction of a Gaussian blur. The detail holds the step between samples and the deviation in steps. */
export const BLUR = `${FRAGMENT_HEADER}
void main() {
  vec2 uv = (fl_point - fl_area.xy) / fl_area.zw;
  vec4 sum = vec4(0.0);
  float total = 0.0, reach = ceil(3.0 * fl_detail.z);
  for (float i = -reach; i <= reach; i++) {
    float weight = exp(-0.5 * i * i / (fl_detail.z * fl_detail.z));
    sum += weight * textureLod(fl_input0, uv + i * fl_detail.xy, 0.0);
    total += weight;
  }
  fl_result = sum / total;
}`;

/** @param {string} source */
export const effect = source => `${FRAGMENT_HEADER}
uniform vec2 resolution;
${[0, 1, 2].map(n => `vec4 input${n}(vec2 uv) { return textureLod(fl_input${n}, uv, 0.0); }`).join('\n')}
#line 1
${source}
void main() {
  fl_result = clamp(effect((fl_point - fl_area.xy) / fl_area.zw), 0.0, 1.0) * vec4(fl_color.rgb, 1.0) * fl_color.a;
}`;
