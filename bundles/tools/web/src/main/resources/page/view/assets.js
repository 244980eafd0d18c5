import * as THREE from "three";
import { call } from "../shared/api.js";
import { Lattice } from "../shared/geometry.js";
import { imageOf, materialOf } from "./materials.js";
import { patched } from "./patch.js";

/** @import { Batch, Cell, Material, Scene } from "../shared/types.js" */
/** @typedef {Omit<Batch, "material"> & {geometry: THREE.BufferGeometry, material: THREE.Material}} LoadedBatch */
/** @typedef {(cell: Cell) => Scene["palette"][number] | undefined} PieceAt undefined above the cut */
/** @typedef {Scene & {loaded: LoadedBatch[], pictures: Map<string, THREE.Texture>, geometry: Lattice, pieceAt: PieceAt}} Drawing a scene that is ready to draw */
/** @typedef {THREE.BufferGeometry | THREE.Texture} Asset */

const FLOATS_A_VERTEX = 11;
const MOST_SPARE_ASSETS = 400;
const PLAIN = new THREE.MeshLambertMaterial({ vertexColors: true, side: THREE.DoubleSide, shadowSide: THREE.BackSide });

/**
 * By name, with the least recently used first.
 * @type {Map<string, Asset>}
 */
const cache = new Map();
/**
 * By their descriptions, with the least recently used first.
 * @type {Map<string, THREE.Material>}
 */
const materials = new Map();

/**
 * Asks for a scene, without the meshes and textures that are here already.
 * @param {string} path
 * @param {object} body
 * @param {Drawing | null} [base] the one on the screen, so that only what differs from it need be sent
 * @returns {Promise<{drawing: Drawing, answer: any}>}
 */
export async function fetchDrawing(path, body = {}, base = null) {
  const held = new Map(cache);
  const answer = await call(path, { ...body, since: base?.digest, have: [...held.keys()] });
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
    /** @type {Record<string, THREE.Texture>} */
    const images = {};
    for (const { image } of Object.values(batch.material?.textures ?? {})) {
      images[image] = await asset(image, imageOf);
    }
    loaded.push({
      ...batch,
      geometry: await asset(batch.mesh, geometryOf),
      material: batch.material ? sharedMaterial(batch.material, images) : PLAIN,
    });
  }
  /** @type {Map<string, THREE.Texture>} */
  const pictures = new Map();
  for (const name of scene.objects.flatMap(({ picture }) => picture ?? [])) {
    pictures.set(name, await asset(name, imageOf));
  }
  const whole = base && scene.since ? patched(base, scene, loaded) : { ...scene, loaded };
  // A patch names few of the assets that are in use.
  if (!scene.since) {
    forgetOldest(cache, 4 * loaded.length + MOST_SPARE_ASSETS);
    forgetOldest(materials, loaded.length + MOST_SPARE_ASSETS);
  }
  const geometry = new Lattice(scene);
  const { palette, cells } = whole;
  /** @type {PieceAt} */
  const pieceAt = (cell) => palette[cells[geometry.numberOf(cell)]];
  return { drawing: { ...whole, assets: {}, pictures, geometry, pieceAt }, answer };
}

/**
 * @param {Map<string, {dispose(): void}>} kept
 * @param {number} most
 */
function forgetOldest(kept, most) {
  for (const [name, stale] of [...kept].slice(0, -most)) {
    kept.delete(name);
    stale.dispose();
  }
}

/**
 * @param {Material} look
 * @param {Record<string, THREE.Texture>} images
 */
function sharedMaterial(look, images) {
  const key = JSON.stringify(look);
  const material = materials.get(key) ?? materialOf(look, (name) => images[name]);
  materials.delete(key);
  materials.set(key, material);
  return material;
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
