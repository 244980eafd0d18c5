import * as THREE from "three";
import { call } from "../shared/api.js";
import { Lattice } from "../shared/geometry.js";

/** @import { Batch, Cell, Scene } from "../shared/types.js" */
/** @typedef {Batch & {geometry: THREE.BufferGeometry, material: THREE.Material}} LoadedBatch */
/** @typedef {(cell: Cell) => Scene["palette"][number] | undefined} PieceAt undefined above the cut */
/** @typedef {Scene & {loaded: LoadedBatch[], geometry: Lattice, pieceAt: PieceAt}} Drawing a scene that is ready to draw */
/** @typedef {THREE.BufferGeometry | THREE.Texture} Asset */

const FLOATS_A_VERTEX = 11;
const MOST_SPARE_ASSETS = 400;
const PIXEL_ART_WIDTH = 128;

/**
 * By name, with the least recently used first.
 * @type {Map<string, Asset>}
 */
const cache = new Map();
/** @type {WeakMap<object, THREE.Material[]>} */
const materials = new WeakMap();

/**
 * Asks for a scene, without the meshes and textures that are here already.
 * @param {string} path
 * @param {object} body
 * @returns {Promise<{drawing: Drawing, answer: any}>}
 */
export async function fetchDrawing(path, body = {}) {
  const held = new Map(cache);
  const answer = await call(path, { ...body, have: [...held.keys()] });
  /** @type {Scene} */
  const scene = answer.scene ?? answer;
  /**
   * @template {Asset} T
   * @param {string} name
   * @param {(bytes: Uint8Array<ArrayBuffer>) => T | Promise<T>} decode
   */
  const asset = async (name, decode) => {
    const found = held.get(name) ?? cache.get(name) ?? (await decode(bytesOf(scene.assets[name])));
    cache.delete(name);
    cache.set(name, found);
    return /** @type {T} */ (found);
  };
  const loaded = [];
  for (const batch of scene.batches) {
    const texture = batch.texture ? await asset(batch.texture, textureOf) : null;
    loaded.push({
      ...batch,
      geometry: await asset(batch.mesh, geometryOf),
      material: materialOf(texture, batch.cutOut),
    });
  }
  for (const [name, stale] of [...cache].slice(0, -(2 * loaded.length + MOST_SPARE_ASSETS))) {
    cache.delete(name);
    stale.dispose();
  }
  const geometry = new Lattice(scene);
  const { palette, cells } = scene;
  /** @type {PieceAt} */
  const pieceAt = (cell) => palette[cells[geometry.numberOf(cell)]];
  return { drawing: { ...scene, assets: {}, loaded, geometry, pieceAt }, answer };
}

/** @param {string} base64 */
function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) {
    bytes[i] = text.charCodeAt(i);
  }
  return bytes;
}

/** @param {Uint8Array} bytes */
function geometryOf(bytes) {
  const floats = new Float32Array(bytes.buffer);
  const color = new THREE.Color();
  for (let at = 6; at < floats.length; at += FLOATS_A_VERTEX) {
    color.fromArray(floats, at).convertSRGBToLinear().toArray(floats, at);
  }
  const vertices = new THREE.InterleavedBuffer(floats, FLOATS_A_VERTEX);
  const geometry = new THREE.BufferGeometry()
    .setAttribute("position", new THREE.InterleavedBufferAttribute(vertices, 3, 0))
    .setAttribute("normal", new THREE.InterleavedBufferAttribute(vertices, 3, 3))
    .setAttribute("color", new THREE.InterleavedBufferAttribute(vertices, 3, 6))
    .setAttribute("uv", new THREE.InterleavedBufferAttribute(vertices, 2, 9));
  geometry.computeBoundingBox();
  return geometry;
}

/**
 * An image that does not decode is left out, so that the rest of the map is still drawn.
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
async function textureOf(bytes) {
  const image = await createImageBitmap(new Blob([bytes]), { premultiplyAlpha: "none" }).catch(() =>
    createImageBitmap(new ImageData(1, 1)),
  );
  const texture = new THREE.Texture(image);
  texture.flipY = false;
  texture.colorSpace = THREE.SRGBColorSpace;
  texture.magFilter = image.width <= PIXEL_ART_WIDTH ? THREE.NearestFilter : THREE.LinearFilter;
  texture.anisotropy = 4;
  texture.needsUpdate = true;
  return texture;
}

/**
 * @param {THREE.Texture | null} texture
 * @param {boolean} cutOut whether it is a tile's image, which is not repeated and may have holes
 */
function materialOf(texture, cutOut) {
  const both = materials.get(texture ?? cache) ?? [];
  materials.set(texture ?? cache, both);
  if (texture && !cutOut) {
    texture.wrapS = texture.wrapT = THREE.RepeatWrapping;
  }
  return (both[Number(cutOut)] ??= new THREE.MeshLambertMaterial({
    map: texture,
    vertexColors: true,
    alphaTest: cutOut ? 0.5 : 0,
    side: THREE.DoubleSide,
    shadowSide: THREE.BackSide,
  }));
}
