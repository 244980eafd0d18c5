import * as THREE from "three";

/** @typedef {{tint: THREE.Color, towards: THREE.Vector3}} RoomLight `towards` the brightest lamp, in the map's space */
/** @typedef {{x: number, y: number, z: number}} Triple */
/** @typedef {{primaryLightDirection: Triple, primaryLightIntensity: Triple, sphericalHarmonicsCoefficients: Float32Array}} Estimate */

/** The first spherical harmonic, which turns its coefficient into the light from all round. */
const EVEN_HARMONIC = 0.282095;
/** However dark or bright the room is, the map must be fit to play on. */
const DIMMEST = 0.45;
const BRIGHTEST = 1.2;
/** From lower down, a lamp would throw shadows across the whole map. */
const LOWEST_LAMP = 0.5;

/**
 * Asks the device how the room is lit. Resolves with a way to read that in each frame.
 * @param {XRSession} session
 * @returns {Promise<(frame: XRFrame, toMap: THREE.Matrix4) => RoomLight | null>}
 */
export async function estimateLight(session) {
  /** @type {XRSpace | undefined} */
  const probe = await /** @type {any} */ (session).requestLightProbe?.().catch(() => undefined);
  return (frame, toMap) => {
    /** @type {Estimate | null | undefined} */
    const estimate = probe && /** @type {any} */ (frame).getLightEstimate(probe);
    return estimate ? roomLight(estimate, toMap) : null;
  };
}

/**
 * @param {Estimate} estimate
 * @param {THREE.Matrix4} toMap
 */
function roomLight({ primaryLightDirection, primaryLightIntensity: lamp, sphericalHarmonicsCoefficients }, toMap) {
  const tint = new THREE.Color()
    .fromArray(sphericalHarmonicsCoefficients)
    .multiplyScalar(EVEN_HARMONIC)
    .add(new THREE.Color(lamp.x, lamp.y, lamp.z).multiplyScalar(1 / Math.PI));
  const strength = Math.max(tint.r, tint.g, tint.b, 1e-6);
  tint
    .multiplyScalar(1 / strength)
    .lerp(new THREE.Color(1, 1, 1), 0.5)
    .multiplyScalar(THREE.MathUtils.clamp(Math.sqrt(strength), DIMMEST, BRIGHTEST));
  const towards = new THREE.Vector3().copy(primaryLightDirection).transformDirection(toMap);
  return { tint, towards: towards.setY(Math.max(towards.y, LOWEST_LAMP)).normalize() };
}
