import { byId, chosen, input, make, press } from "../shared/dom.js";
import { USUAL_SIDE } from "../shared/types.js";
import { showBiomes } from "./biomes.js";

/** @import { Recipe } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */

const SIDES = [USUAL_SIDE, 24, 40];
const USUAL_DIFFICULTY = 0.5;

const form = byId("recipe", HTMLFormElement);
const policy = byId("policy", HTMLSelectElement);
const generator = byId("generator", HTMLSelectElement);
const options = byId("options", HTMLTextAreaElement);

/**
 * The pickers. A change is drawn at once, unless that would take an edited map off the table.
 * @param {Desk} desk
 */
export function mountRecipe(desk) {
  const sizes = SIDES.map((side) => make("button", { type: "button", value: String(side) }, String(side)));
  for (const size of sizes) {
    size.title = `${size.value}×${size.value}`;
    size.addEventListener("click", () => {
      input("width").value = input("height").value = size.value;
      form.dispatchEvent(new Event("change"));
    });
  }
  byId("sizes").append(...sizes);

  let filled = "";
  desk.on(["catalog"], () => {
    input("width").max = input("height").max = String(desk.catalog.limits.side);
    showBiomes(desk.catalog.biomes, chosen("biomes") || desk.table.biome);
    listExtensions(desk, policy.value, generator.value);
  });
  desk.on(["table", "catalog"], () => {
    byId("recipe-note").hidden = !desk.isPrecious;
    // What the user is typing stays, through edits and reloads, until another map is put on the table.
    const source = JSON.stringify([desk.recipe, Boolean(desk.biome)]);
    if (source !== filled) {
      filled = source;
      fill(desk);
    }
  });

  let sent = "";
  /** @param {Recipe} recipe */
  const generate = async (recipe) => {
    // Enter in a field both changes and submits the form.
    if (form.reportValidity() && (recipe.seed === undefined || JSON.stringify(recipe) !== sent)) {
      sent = JSON.stringify(recipe);
      const made = await desk.generate(recipe);
      sent = "";
      byId("generate").classList.toggle("due", !made);
    }
  };
  form.addEventListener("input", showValues);
  form.addEventListener("change", (event) => {
    if (event.target instanceof HTMLInputElement && event.target.name === "biome") {
      listExtensions(desk, policy.value, generator.value);
    }
    showValues();
    if (desk.isPrecious) {
      byId("generate").classList.add("due");
    } else {
      void generate(read());
    }
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void generate(read());
  });
  byId("new-seed").addEventListener("click", () => generate({ ...read(), seed: undefined }));
}

/**
 * @param {Desk} desk
 * @param {string} wantedPolicy
 * @param {string} wantedGenerator
 */
function listExtensions({ catalog }, wantedPolicy, wantedGenerator) {
  const biome = catalog.biomes.find(({ id }) => id === chosen("biomes"));
  listWithDefault(policy, biome?.policies ?? [], biome?.policy ?? "", wantedPolicy);
  listWithDefault(generator, catalog.generators, biome?.generator ?? "", wantedGenerator);
}

/**
 * The default has no value, so that the map follows a modder who changes it.
 * @param {HTMLSelectElement} select
 * @param {string[]} ids
 * @param {string} usual
 * @param {string} wanted
 */
function listWithDefault(select, ids, usual, wanted) {
  const others = ids.filter((id) => id !== usual);
  select.replaceChildren(
    new Option(usual ? `${usual} (default)` : "Default", ""),
    ...others.map((id) => new Option(id, id)),
  );
  select.value = others.includes(wanted) ? wanted : "";
}

/** @param {Desk} desk */
function fill(desk) {
  const { recipe, table } = desk;
  byId("biomes")
    .querySelectorAll("input")
    .forEach((radio) => (radio.checked = radio.value === recipe.biome));
  listExtensions(desk, recipe.policy ?? (table.recipe ? "" : table.policy), recipe.generator ?? "");
  input("width").valueAsNumber = table.width;
  input("height").valueAsNumber = table.height;
  input("seed").value = table.seed;
  input("difficulty").valueAsNumber = recipe.difficulty ?? USUAL_DIFFICULTY;
  input("wrap").checked = recipe.wrap ?? false;
  input("fallback").checked = recipe.fallback ?? false;
  options.value = Object.entries(recipe.options ?? {})
    .map(([name, value]) => `${name}=${value}`)
    .join("\n");
  byId("generate").classList.remove("due");
  showValues();
}

function showValues() {
  byId("difficulty-value").textContent = input("difficulty").valueAsNumber.toFixed(2);
  for (const size of byId("sizes").querySelectorAll("button")) {
    press(size, size.value === input("width").value && size.value === input("height").value);
  }
}

/** @returns {Recipe} */
function read() {
  const lines = options.value.split("\n").filter((line) => line.trim());
  return {
    biome: chosen("biomes"),
    width: input("width").valueAsNumber,
    height: input("height").valueAsNumber,
    seed: input("seed").value || undefined,
    policy: policy.value || undefined,
    generator: generator.value || undefined,
    difficulty: input("difficulty").valueAsNumber,
    wrap: input("wrap").checked,
    fallback: input("fallback").checked,
    options: Object.fromEntries(
      lines.map((line) => line.split("=")).map(([name, ...value]) => [name.trim(), value.join("=").trim()]),
    ),
  };
}
