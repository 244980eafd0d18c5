import * as THREE from "three";

/** @import { Material, TextureUse } from "../shared/types.js" */

const PIXEL_ART_WIDTH = 128;

/**
 * By the numbers of glTF and OpenGL.
 * @type {Record<number, THREE.Wrapping>}
 */
const WRAPPINGS = {
  10497: THREE.RepeatWrapping,
  33071: THREE.ClampToEdgeWrapping,
  33648: THREE.MirroredRepeatWrapping,
};
/** @type {Record<number, THREE.MagnificationTextureFilter>} */
const MAG_FILTERS = { 9728: THREE.NearestFilter, 9729: THREE.LinearFilter };
/** @type {Record<number, THREE.MinificationTextureFilter>} */
const MIN_FILTERS = {
  ...MAG_FILTERS,
  9984: THREE.NearestMipmapNearestFilter,
  9985: THREE.LinearMipmapNearestFilter,
  9986: THREE.NearestMipmapLinearFilter,
  9987: THREE.LinearMipmapLinearFilter,
};

/**
 * An image that does not decode is left out, so that the rest of the map is still drawn.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export async function imageOf(bytes) {
  const image = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: "none" }).catch(() =>
    createImageBitmap(new ImageData(1, 1)),
  );
  const texture = new THREE.Texture(image);
  texture.flipY = false;
  texture.magFilter = image.width <= PIXEL_ART_WIDTH ? THREE.NearestFilter : THREE.LinearFilter;
  texture.anisotropy = 4;
  return texture;
}

/**
 * A copy of an image that shares its pixels, and is looked up in one material's way.
 * @param {THREE.Texture} image
 * @param {TextureUse} use
 * @param {THREE.ColorSpace} colorSpace
 */
function textureOf(image, use, colorSpace) {
  const [wrapS, wrapT, magFilter, minFilter] = use.sampler;
  const [offsetU, offsetV, rotation, scaleU, scaleV] = use.transform;
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const texture = image.clone();
  texture.colorSpace = colorSpace;
  texture.wrapS = WRAPPINGS[wrapS];
  texture.wrapT = WRAPPINGS[wrapT];
  texture.magFilter = MAG_FILTERS[magFilter] ?? image.magFilter;
  texture.minFilter = MIN_FILTERS[minFilter] ?? image.minFilter;
  texture.matrixAutoUpdate = false;
  texture.matrix.set(scaleU * cos, scaleV * sin, offsetU, -scaleU * sin, scaleV * cos, offsetV, 0, 0, 1);
  texture.needsUpdate = true;
  return texture;
}

/**
 * Roughness and metal become a highlight. True metal would be black, as the table has no surroundings to mirror.
 * @param {Material} look
 * @param {(name: string) => THREE.Texture} imageNamed
 */
export function materialOf(look, imageNamed) {
  /** @type {THREE.Texture[]} */
  const textures = [];
  /**
   * @param {TextureUse | undefined} use
   * @param {THREE.ColorSpace} colorSpace
   */
  const texture = (use, colorSpace = THREE.SRGBColorSpace) =>
    use ? textures[textures.push(textureOf(imageNamed(use.image), use, colorSpace)) - 1] : null;
  const { color, emission, normal } = look.textures;
  const common = {
    name: look.name,
    map: texture(color),
    vertexColors: true,
    opacity: look.alpha === "opaque" ? 1 : look.opacity,
    alphaTest: look.alpha === "mask" ? look.cutoff : 0,
    transparent: look.alpha === "blend",
    depthWrite: look.alpha !== "blend",
    side: THREE.DoubleSide,
    shadowSide: THREE.BackSide,
  };
  const lit = {
    ...common,
    emissive: new THREE.Color().fromArray(look.emission),
    emissiveMap: texture(emission),
    normalMap: texture(normal, THREE.NoColorSpace),
    // glTF's green points up the image, and these images are not flipped.
    normalScale: new THREE.Vector2(1, -1).multiplyScalar(normal?.strength ?? 1),
  };
  const material = look.unlit ? new THREE.MeshBasicMaterial(common) : litMaterial(look, lit);
  material.addEventListener("dispose", () => textures.forEach((used) => used.dispose()));
  return material;
}

/**
 * @param {Material} look
 * @param {THREE.MeshLambertMaterialParameters & THREE.MeshPhongMaterialParameters} parameters
 */
function litMaterial({ metal, roughness }, parameters) {
  if (roughness >= 0.9) {
    return new THREE.MeshLambertMaterial(parameters);
  }
  return new THREE.MeshPhongMaterial({
    ...parameters,
    specular: new THREE.Color().setScalar(0.04 + 0.5 * metal),
    shininess: 2 / Math.max(roughness, 0.2) ** 4 - 2,
  });
}
