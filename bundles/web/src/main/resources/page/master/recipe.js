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
const rules = byId("rules", HTMLTextAreaElement);
const options = byId("options", HTMLTextAreaElement);
/**
 * The field whose text the user has changed but not yet left.
 * @type {EventTarget | null}
 */
let typing = null;

/**
 * The pickers. A change is drawn at once, unless that would take an edited map off the table.
 * @param {Desk} desk
 */
export function mountRecipe(desk) {
  mountSizes();
  desk.on(["catalog"], () => {
    input("width").max = input("height").max = String(desk.catalog.limits.side);
    showBiomes(desk.catalog.biomes, chosen("biomes") || desk.table.biome);
    listExtensions(desk, policy.value, generator.value);
  });

  /**
   * The recipes that have been sent and not answered.
   * @type {string[]}
   */
  const sent = [];
  let filled = "";
  // The user's choices stay, through edits and reloads, until the table has another recipe.
  const followTable = () => {
    byId("recipe-note").hidden = !desk.isPrecious;
    const source = JSON.stringify([desk.recipe, Boolean(desk.biome)]);
    if (source !== filled && sent.length === 0) {
      filled = source;
      fill(desk);
    }
  };
  desk.on(["table", "catalog"], followTable);

  /** @param {Recipe} recipe */
  const generate = async (recipe) => {
    // Enter in a field both changes and submits the form.
    if (form.reportValidity() && (recipe.seed === undefined || JSON.stringify(recipe) !== sent.at(-1))) {
      sent.push(JSON.stringify(recipe));
      const made = await desk.generate(recipe);
      sent.shift();
      followTable();
      byId("generate").classList.toggle("due", !made);
    }
  };
  form.addEventListener("input", ({ target }) => {
    typing = target;
    showValues();
  });
  form.addEventListener("change", ({ target }) => {
    typing = null;
    if (target === generator) {
      options.value = "";
    }
    listExtensions(desk, policy.value, generator.value);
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

function mountSizes() {
  for (const side of SIDES.map(String)) {
    const size = make("button", { type: "button", value: side, title: `${side}×${side}` }, side);
    size.addEventListener("click", () => {
      input("width").value = input("height").value = side;
      form.dispatchEvent(new Event("change"));
    });
    byId("sizes").append(size);
  }
}

/**
 * @param {Desk} desk
 * @param {string} wantedPolicy
 * @param {string} wantedGenerator
 */
function listExtensions({ catalog }, wantedPolicy, wantedGenerator) {
  const biome = catalog.biomes.find(({ id }) => id === chosen("biomes"));
  listWithDefault(policy, biome?.policies ?? [], biome?.policy ?? "", wantedPolicy);
  listWithDefault(
    generator,
    catalog.generators.map(({ id }) => id),
    biome?.generator ?? "",
    wantedGenerator,
  );
  const help = Object.entries(
    catalog.generators.find(({ id }) => id === (generator.value || biome?.generator))?.options ?? {},
  );
  byId("options-field").hidden = help.length === 0 && !options.value;
  byId("options-help").replaceChildren(
    ...help.map(([name, line]) => make("li", {}, make("code", {}, name), " ", line)),
  );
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
  write(input("width"), table.width);
  write(input("height"), table.height);
  write(input("seed"), table.seed);
  write(input("difficulty"), recipe.difficulty ?? USUAL_DIFFICULTY);
  input("wrap").checked = recipe.wrap ?? false;
  input("fallback").checked = recipe.fallback ?? false;
  const lines = Object.entries(recipe.options ?? {}).map(([name, value]) => `${name}=${value}`);
  write(options, lines.join("\n"));
  write(rules, (recipe.rules ?? []).join("\n"));
  listExtensions(desk, recipe.policy ?? (table.recipe ? "" : table.policy), recipe.generator ?? "");
  byId("generate").classList.remove("due");
  showValues();
}

/**
 * Leaves alone a field that is being typed in, and the caret of one that is right already.
 * @param {HTMLInputElement | HTMLTextAreaElement} field
 * @param {string | number} value
 */
function write(field, value) {
  if ((field !== typing || field !== document.activeElement) && field.value !== String(value)) {
    field.value = String(value);
  }
}

function showValues() {
  byId("difficulty-value").textContent = input("difficulty").valueAsNumber.toFixed(2);
  for (const size of byId("sizes").querySelectorAll("button")) {
    press(size, size.value === input("width").value && size.value === input("height").value);
  }
}

/** @param {HTMLTextAreaElement} field */
const linesOf = (field) => field.value.split("\n").filter((line) => line.trim());

/** @returns {Recipe} */
function read() {
  return {
    biome: chosen("biomes"),
    width: input("width").valueAsNumber,
    height: input("height").valueAsNumber,
    seed: input("seed").value || undefined,
    policy: policy.value || undefined,
    generator: generator.value || undefined,
    difficulty: input("difficulty").valueAsNumber,
    rules: linesOf(rules),
    wrap: input("wrap").checked,
    fallback: input("fallback").checked,
    options: Object.fromEntries(
      linesOf(options)
        .map((line) => line.split("="))
        .map(([name, ...value]) => [name.trim(), value.join("=").trim()]),
    ),
  };
}
