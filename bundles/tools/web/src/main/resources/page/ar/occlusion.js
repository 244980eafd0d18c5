import * as THREE from "three";

const VERTEX_SHADER = `
  varying vec2 inView;
  void main() {
    inView = vec2(uv.x, 1.0 - uv.y);
    gl_Position = vec4(position.xy, 0.0, 1.0);
  }`;

// A phone's depths are some centimetres out, so they are pushed back, or the table itself would swallow the map.
const FRAGMENT_SHADER = `
  uniform highp sampler2D depths;
  uniform mat4 toDepths;
  uniform mat4 projection;
  varying vec2 inView;
  void main() {
    float metres = texture2D(depths, (toDepths * vec4(inView, 0.0, 1.0)).xy).r;
    if (metres <= 0.0) discard;
    vec4 clipped = projection * vec4(0.0, 0.0, -(1.05 * metres + 0.03), 1.0);
    gl_FragDepth = clamp(0.5 + 0.5 * clipped.z / clipped.w, 0.0, 1.0);
    gl_FragColor = vec4(0.0);
  }`;

/** Draws the real world's depth first, so that hands and miniatures stand before the map. */
export class Occlusion extends THREE.Mesh {
  /** @type {Map<THREE.Camera, {depths: THREE.DataTexture, toDepths: THREE.Matrix4, projection: THREE.Matrix4}>} */
  #byEye = new Map();

  constructor() {
    const material = new THREE.ShaderMaterial({
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      uniforms: { depths: { value: null }, toDepths: { value: null }, projection: { value: null } },
      colorWrite: false,
    });
    super(new THREE.PlaneGeometry(2, 2), material);
    Object.assign(this, { frustumCulled: false, renderOrder: -1000, visible: false });
    /** @type {THREE.Mesh["onBeforeRender"]} */
    this.onBeforeRender = (_renderer, _scene, eye) => {
      for (const [name, value] of Object.entries(this.#byEye.get(eye) ?? {})) {
        material.uniforms[name].value = value;
      }
      material.uniformsNeedUpdate = true;
    };
  }

  /**
   * Takes this frame's depths, and says whether every eye has some.
   * @param {XRFrame} frame
   * @param {readonly XRView[]} views
   * @param {THREE.Camera[]} eyes the views' cameras
   */
  read(frame, views, eyes) {
    return views.every((view, index) => {
      const measured = frame.getDepthInformation(view);
      if (measured) {
        this.#byEye.set(eyes[index], {
          depths: inMetres(measured, frame.session.depthDataFormat, this.#byEye.get(eyes[index])?.depths),
          toDepths: new THREE.Matrix4().fromArray(measured.normDepthBufferFromNormView.matrix),
          projection: new THREE.Matrix4().fromArray(view.projectionMatrix),
        });
      }
      return measured;
    });
  }
}

/**
 * @param {XRCPUDepthInformation} measured
 * @param {XRDepthDataFormat | undefined} format
 * @param {THREE.DataTexture} [earlier] which is reused if it has the right size
 */
function inMetres({ data, width, height, rawValueToMeters }, format, earlier) {
  let texture = earlier;
  if (texture?.image.width !== width || texture.image.height !== height) {
    texture?.dispose();
    texture = new THREE.DataTexture(new Float32Array(width * height), width, height, THREE.RedFormat, THREE.FloatType);
  }
  const raw = format === "float32" ? new Float32Array(data) : new Uint16Array(data);
  const metres = /** @type {Float32Array} */ (texture.image.data);
  for (let at = 0; at < metres.length; at++) {
    metres[at] = raw[at] * rawValueToMeters;
  }
  texture.needsUpdate = true;
  return texture;
}
