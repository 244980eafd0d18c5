import { byId, chosen, input } from "../shared/dom.js";
import { nameOfSize } from "../shared/geometry.js";
import { showBiomes, showPresets } from "./biomes.js";
import { linesOf, readOptions, readPins, writeOptions, writePins } from "./notation.js";
import {
  chosenBiome,
  chosenPreset,
  dials,
  generator,
  generatorOfRecipe,
  offer,
  policy,
  showHazards,
  showValues,
} from "./pickers.js";

/** @import { Recipe } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

const USUAL_DIFFICULTY = 0.5;

const form = byId("recipe", HTMLFormElement);
const pins = byId("pins", HTMLTextAreaElement);
const rules = byId("rules", HTMLTextAreaElement);
const options = byId("options", HTMLTextAreaElement);
/**
 * The field whose text the user has changed but not yet left.
 * @type {EventTarget | null}
 */
let typing = null;
/** The id of the biome that the other fields were filled in for. */
let shownBiome = "";

/**
 * The pickers. A change is drawn at once, unless that would take an edited map off the table.
 * @param {Session} session
 */
export function mountRecipe(session) {
  byId("sizes").addEventListener("click", takeSize);
  session.on(["catalog"], () => {
    input("width").max = input("height").max = String(session.catalog.limits.side);
    showBiomes(session.catalog.biomes, chosen("biomes") || session.table.biome);
    showPresets(chosenBiome(session.catalog), chosen("presets"));
    offer(session.catalog, generator.value, policy.value);
    showValues();
  });

  /**
   * The recipes that have been sent and not answered.
   * @type {string[]}
   */
  const sent = [];
  let filled = "";
  // The user's choices stay, through edits and reloads, until the table has another recipe.
  const followTable = () => {
    byId("recipe-note").hidden = !session.isIrreplaceable;
    showHazards(session.table.objects);
    const source = JSON.stringify([session.recipe, Boolean(session.biome)]);
    if (source !== filled && sent.length === 0) {
      filled = source;
      fill(session);
    }
  };
  session.on(["table", "catalog"], followTable);

  /** @param {Recipe} recipe */
  const generate = async (recipe) => {
    // Enter in a field both changes and submits the form.
    if (form.reportValidity() && (recipe.seed === undefined || JSON.stringify(recipe) !== sent.at(-1))) {
      sent.push(JSON.stringify(recipe));
      const made = await session.generate(recipe);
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
    adjust(session, target);
    if (session.isIrreplaceable) {
      byId("generate").classList.add("due");
    } else {
      void generate(read());
    }
  });
  form.addEventListener("keydown", (event) => session.isIrreplaceable && ignoreEnter(event));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    void generate(read());
  });
  byId("new-seed").addEventListener("click", () => generate({ ...read(), seed: undefined }));
}

/**
 * Enter in a field or on a tick box submits the form, which must not be enough to take an edited map away.
 * @param {KeyboardEvent} event
 */
function ignoreEnter(event) {
  if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
    event.preventDefault();
    byId("generate").classList.add("due");
  }
}

/** @param {Event} click */
function takeSize({ target }) {
  if (target instanceof HTMLButtonElement) {
    [input("width").value, input("height").value] = target.value.split("×");
    form.dispatchEvent(new Event("change"));
  }
}

/**
 * Brings the other fields in line with one that has changed.
 * @param {Session} session
 * @param {EventTarget | null} changed
 */
function adjust(session, changed) {
  if (changed === generator) {
    options.value = "";
  } else if (chosen("biomes") !== shownBiome) {
    startBiome(session);
  } else if (changed instanceof Node && byId("presets").contains(changed)) {
    startPreset(session);
  }
  offer(session.catalog, generator.value, policy.value);
  readPins(pins);
  showValues();
}

/**
 * What was asked of one biome means nothing to another, and a biome with a size of its own starts from that.
 * @param {Session} session
 */
function startBiome({ catalog }) {
  const before = catalog.biomes.find(({ id }) => id === shownBiome);
  const biome = chosenBiome(catalog);
  if (biome && (chosen("presets") || nameOfSize(biome) !== (before && nameOfSize(before)))) {
    writeSize(biome);
  }
  showPresets(biome, "");
  shownBiome = chosen("biomes");
  clearWishes();
}

/**
 * A preset is a whole recipe, so it starts from clear fields.
 * @param {Session} session
 */
function startPreset({ catalog }) {
  const biome = chosenBiome(catalog);
  const preset = chosenPreset(biome);
  if (biome) {
    writeSize(preset ?? biome);
  }
  input("difficulty").valueAsNumber = preset?.difficulty ?? USUAL_DIFFICULTY;
  showPresets(biome, preset?.id ?? "");
  clearWishes();
}

/** @param {{width: number, height: number, levels: number}} size */
function writeSize({ width, height, levels }) {
  input("width").valueAsNumber = width;
  input("height").valueAsNumber = height;
  input("levels").valueAsNumber = levels;
}

function clearWishes() {
  pins.value = rules.value = options.value = generator.value = policy.value = "";
  input("wrap").checked = input("playable").checked = false;
  dials.goals = [];
}

/** @param {Session} session */
function fill(session) {
  const { recipe, table } = session;
  byId("biomes")
    .querySelectorAll("input")
    .forEach((radio) => (radio.checked = radio.value === recipe.biome));
  shownBiome = recipe.biome;
  showPresets(session.biome, recipe.preset ?? "");
  byId("method", HTMLDetailsElement).open ||= Boolean(recipe.generator ?? recipe.policy);
  write(input("width"), table.width);
  write(input("height"), table.height);
  write(input("levels"), table.levels);
  write(input("seed"), table.seed);
  write(input("difficulty"), recipe.difficulty ?? chosenPreset(session.biome)?.difficulty ?? USUAL_DIFFICULTY);
  input("wrap").checked = recipe.wrap ?? false;
  input("fallback").checked = recipe.fallback ?? false;
  input("playable").checked = recipe.playable ?? false;
  write(options, writeOptions(recipe.options ?? {}));
  write(pins, writePins(recipe.pins ?? []));
  write(rules, (recipe.rules ?? []).join("\n"));
  offer(
    session.catalog,
    generatorOfRecipe(session.biome, recipe)?.id ?? "",
    recipe.policy ?? (table.recipe ? "" : table.policy),
  );
  dials.goals = recipe.goals ?? [];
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

/** @returns {Recipe} */
function read() {
  return {
    biome: chosen("biomes"),
    preset: chosen("presets") || undefined,
    width: input("width").valueAsNumber,
    height: input("height").valueAsNumber,
    levels: input("levels").disabled ? undefined : input("levels").valueAsNumber,
    seed: input("seed").value || undefined,
    policy: policy.value || undefined,
    generator: generator.value || undefined,
    difficulty: input("difficulty").valueAsNumber,
    pins: readPins(pins),
    rules: linesOf(rules),
    goals: dials.goals,
    wrap: input("wrap").checked,
    fallback: input("fallback").checked,
    playable: input("playable").checked,
    options: readOptions(options),
  };
}
