import * as THREE from "three";

const PIXELS = 128;
const RIM_PIXELS = 9;
/** The width of a portrait, in cells, for a figure of one cell. */
export const PORTRAIT_WIDTH = 0.82;

/**
 * By the picture, and then by the colour of the rim.
 * @type {WeakMap<THREE.Texture, Map<string, THREE.SpriteMaterial>>}
 */
const materials = new WeakMap();

/**
 * A figure's picture in a round frame, which always faces the viewer.
 * @param {THREE.Texture} picture
 * @param {string} color
 */
export function portrait(picture, color = "#f4efe2") {
  const byColor = materials.get(picture) ?? new Map();
  materials.set(picture, byColor);
  if (!byColor.has(color)) {
    const map = new THREE.CanvasTexture(framed(picture, color));
    map.colorSpace = THREE.SRGBColorSpace;
    byColor.set(color, new THREE.SpriteMaterial({ map, alphaTest: 0.5 }));
  }
  return new THREE.Sprite(byColor.get(color));
}

/**
 * @param {THREE.Texture} picture
 * @param {string} color
 */
export function framed(picture, color) {
  const image = /** @type {ImageBitmap} */ (picture.image);
  const canvas = Object.assign(document.createElement("canvas"), { width: PIXELS, height: PIXELS });
  const pen = canvas.getContext("2d");
  if (pen) {
    const side = Math.min(image.width, image.height);
    pen.arc(PIXELS / 2, PIXELS / 2, PIXELS / 2, 0, 2 * Math.PI);
    pen.clip();
    pen.fillStyle = pen.strokeStyle = color;
    pen.fill();
    pen.drawImage(image, (image.width - side) / 2, (image.height - side) / 2, side, side, 0, 0, PIXELS, PIXELS);
    pen.lineWidth = 2 * RIM_PIXELS;
    pen.stroke();
  }
  return canvas;
}
