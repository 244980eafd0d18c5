import { request, url } from "../shared/api.js";
import { byId, choice, make } from "../shared/dom.js";

/** @import { Biome } from "../shared/types.js" */

/** A modder's save is drawn first; the small pictures can wait. */
const PICTURE_DELAY_MILLISECONDS = 600;

/** @type {Map<string, {image: HTMLImageElement, builtIn: boolean}>} */
const pictures = new Map();
let timer = 0;

/**
 * Lists the biomes as cards, each with a picture of one of its maps.
 * @param {Biome[]} biomes
 * @param {string} selected
 */
export function showBiomes(biomes, selected) {
  const cards = biomes.map(({ id, name }) => {
    const picture = pictures.get(id) ?? { image: make("img", { alt: "", hidden: true }), builtIn: false };
    pictures.set(id, picture);
    return choice("biome", id, id === selected, picture.image, make("span", { title: name }, name));
  });
  byId("biomes").replaceChildren(...cards);
  clearTimeout(timer);
  timer = setTimeout(() => void drawPictures(biomes), PICTURE_DELAY_MILLISECONDS);
}

/**
 * Lists a biome's presets, and after them the choice of none.
 * @param {Biome | undefined} biome
 * @param {string} selected
 */
export function showPresets(biome, selected) {
  const presets = biome?.presets ?? [];
  const current = presets.find(({ id }) => id === selected);
  const offered = presets.length === 0 ? [] : [...presets, { id: "", name: "No preset" }];
  const group = byId("presets");
  const key = JSON.stringify(offered.map(({ id, name }) => [id, name]));
  // The one that has the focus must stay.
  if (group.dataset.offered !== key) {
    group.dataset.offered = key;
    group.replaceChildren(...offered.map(({ id, name }) => choice("preset", id, false, name)));
  }
  group.querySelectorAll("input").forEach((radio) => (radio.checked = radio.value === (current?.id ?? "")));
  group.hidden = offered.length === 0;
  byId("preset-about").textContent = current?.description ?? "";
  byId("preset-about").hidden = !current?.description;
}

/** @param {Biome[]} biomes */
async function drawPictures(biomes) {
  for (const { id, builtIn, game } of biomes) {
    const picture = pictures.get(id);
    if (picture && !(builtIn && picture.builtIn)) {
      const recipe = { biome: id, seed: "1", ...(!game && { width: 12, height: 10 }) };
      // A biome that makes no map of this size keeps a plain card.
      const response = await request(url("generate", { format: "png", cellSize: 32 }), recipe).catch(() => null);
      if (response) {
        URL.revokeObjectURL(picture.image.src);
        Object.assign(picture.image, { src: URL.createObjectURL(await response.blob()), hidden: false });
        picture.builtIn = builtIn;
      }
    }
  }
}
