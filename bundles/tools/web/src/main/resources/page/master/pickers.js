// What the recipe's pickers offer: only what works with the biome, and with each other.
import { byId, chosen, input, make, plural, press } from "../shared/dom.js";
import { hasLevels } from "../shared/geometry.js";
import { USUAL_SIDE } from "../shared/types.js";
import { Dials } from "./dials.js";

/** @import { Biome, Catalog, MapObject, Recipe } from "../shared/types.js" */

const LARGER_SIDES = [24, 40];
const HAZARDS = ["monster", "trap"];

export const policy = byId("policy", HTMLSelectElement);
export const generator = byId("generator", HTMLSelectElement);
export const dials = new Dials(byId("map-goals"));

/** @param {Catalog} catalog */
export const chosenBiome = (catalog) => catalog.biomes.find(({ id }) => id === chosen("biomes"));

/** @param {Biome | undefined} biome */
export const chosenPreset = (biome) => biome?.presets.find(({ id }) => id === chosen("presets"));

/**
 * @param {Biome | undefined} biome
 * @param {string | undefined} id empty for the biome's own
 */
export const generatorOf = (biome, id) => biome?.generators.find((known) => known.id === (id || biome.generator));

/**
 * With no generator named, the server takes the preset's, or else the one that the recipe's policy steers.
 * @param {Biome | undefined} biome
 * @param {Recipe} recipe
 */
export function generatorOfRecipe(biome, recipe) {
  const preset = biome?.presets.find(({ id }) => id === recipe.preset);
  const named = generatorOf(biome, recipe.generator ?? preset?.generator);
  const candidates = recipe.generator ? [] : [named, ...(biome?.generators ?? [])];
  return candidates.find((each) => each?.policies.some(({ id }) => id === recipe.policy)) ?? named;
}

/**
 * Lists what suits the chosen biome, and chooses what is wanted if it is among that.
 * @param {Catalog} catalog
 * @param {string} wantedGenerator
 * @param {string} wantedPolicy
 */
export function offer(catalog, wantedGenerator, wantedPolicy) {
  const biome = chosenBiome(catalog);
  listWithDefault(generator, biome?.generators ?? [], (chosenPreset(biome) ?? biome)?.generator ?? "", wantedGenerator);
  const used = usedGenerator(biome);
  listWithDefault(policy, used?.policies ?? [], used?.policy ?? "", wantedPolicy);
  policy.disabled = !used?.policies.length;
  if (policy.disabled) {
    policy.options[0].text = "Not used";
  }
  const help = Object.entries(catalog.generators.find(({ id }) => id === used?.id)?.options ?? {});
  byId("options-field").hidden = help.length === 0 && !byId("options", HTMLTextAreaElement).value;
  byId("options-help").replaceChildren(
    ...help.map(([name, line]) => make("li", {}, make("code", {}, name), " ", line)),
  );
  byId("playable-option").hidden = !biome?.game;
  byId("levels-field").hidden = input("levels").disabled = !hasLevels(biome);
  byId("sizes").hidden = hasLevels(biome);
  offerSizes(biome);
  offerDial(catalog, biome);
  dials.offer(biome?.measures ?? [], biome?.hasGoals ?? false);
}

/** @param {Biome | undefined} biome */
const usedGenerator = (biome) => generatorOf(biome, generator.value || chosenPreset(biome)?.generator);

/**
 * The default has no value, so that the map follows a modder who changes it.
 * @param {HTMLSelectElement} select
 * @param {{id: string}[]} choices
 * @param {string} usual
 * @param {string} wanted
 */
function listWithDefault(select, choices, usual, wanted) {
  const others = choices.map(({ id }) => id).filter((id) => id !== usual);
  select.replaceChildren(
    new Option(usual && others.length > 0 ? `${usual} (default)` : usual || "Default", ""),
    ...others.map((id) => new Option(id, id)),
  );
  select.value = others.includes(wanted) ? wanted : "";
}

/** @param {Biome | undefined} biome */
function offerSizes(biome) {
  const own = [biome?.width ?? USUAL_SIDE, biome?.height ?? USUAL_SIDE];
  // A game's levels and agents are made for one size.
  const larger = biome?.game ? [] : LARGER_SIDES.filter((side) => side > Math.min(...own));
  const sizes = [own, ...larger.map((side) => [side, side])].map(([width, height]) => {
    const title = `${width}×${height}`;
    return make("button", { type: "button", value: title, title }, width === height ? String(width) : title);
  });
  // The one that has the focus must stay.
  if (
    sizes.map((size) => size.value).join() !==
    sizeButtons()
      .map((size) => size.value)
      .join()
  ) {
    byId("sizes").replaceChildren(...sizes);
  }
}

const sizeButtons = () => [...byId("sizes").querySelectorAll("button")];

/**
 * The dial is live only where it changes the map. Elsewhere its hint says what to choose.
 * @param {Catalog} catalog
 * @param {Biome | undefined} biome
 */
function offerDial(catalog, biome) {
  const offered = biome?.generators ?? [];
  const generators = offered.filter(({ id }) => catalog.generators.some((known) => known.id === id && known.dial));
  const policies = offered.flatMap((each) => each.policies).filter(({ dial }) => dial);
  const used = usedGenerator(biome);
  const live =
    generators.some((each) => each === used) || policies.some(({ id }) => id === (policy.value || used?.policy));
  const takers = [
    ...policies.map(({ id }) => `the policy ${id}`),
    ...generators.map(({ id }) => `the generator ${id}`),
  ];
  input("difficulty").disabled = !live;
  byId("difficulty-field").hidden = takers.length === 0;
  byId("difficulty-hint").textContent = `For ${takers.join(" or ")}.`;
}

/**
 * Says what the dial has put on the map.
 * @param {MapObject[]} objects
 */
export function showHazards(objects) {
  const counts = HAZARDS.map((kind) => plural(objects.filter((object) => object.kind === kind).length, kind));
  byId("hazards").textContent = `This map has ${counts.join(" and ")}.`;
}

export function showValues() {
  byId("difficulty-value").textContent = input("difficulty").valueAsNumber.toFixed(2);
  sizeButtons().forEach((size) => press(size, size.value === `${input("width").value}×${input("height").value}`));
}
