import { request, url } from "../shared/api.js";
import { button, byId, choice, chosen, input, make, messageOf } from "../shared/dom.js";
import { toast } from "../shared/toast.js";
import { asSentence } from "./warnings.js";

/** @import { Session } from "./session.js" */

/**
 * The built-in formats, in the order to offer them. A plugin's follow under their ids.
 * @type {Map<string, [title: string, use: string]>}
 */
const FORMATS = new Map([
  ["png", ["Picture", "From above, to share"]],
  ["pdf", ["Print", "An inch a cell, with the key"]],
  ["key", ["Key", "Each room, in Markdown"]],
  ["uvtt", ["Universal VTT", "With walls and doors"]],
  ["glb", ["3D scene", "For game engines"]],
  ["tmx", ["Tiled", "Zipped with its tileset"]],
  ["tmj", ["Tiled JSON", "Zipped with its tileset"]],
  ["tscn", ["Godot", "A scene, with its tiles"]],
  ["tscn3d", ["Godot 3D", "A scene, with its models"]],
  ["csv", ["CSV", "A value a cell"]],
  ["json", ["Map file", "Opens here again"]],
  ["text", ["Text", "A glyph a cell"]],
]);

/**
 * Open, save and export.
 * @param {Session} session
 */
export function mountFiles(session) {
  byId("open").addEventListener("click", () => input("file").click());
  input("file").addEventListener("change", () => {
    open(session, input("file").files?.[0]);
    input("file").value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      open(session, event.dataTransfer.files[0]);
    }
  });
  byId("import-campaign").addEventListener("click", () => input("file").click());
  byId("export-campaign").addEventListener("click", () =>
    session.attempt(() => session.settled().then(() => download(url("campaign/export")))),
  );
  byId("save").addEventListener("click", () => {
    // A note that is still being typed is sent first.
    session.stage.canvas.focus();
    return session.attempt(() => session.settled().then(() => download(url("table/export", { format: "json" }))));
  });
  mountExport(session);
}

/**
 * @param {Session} session
 * @param {File | undefined} file
 */
function open(session, file) {
  const most = session.catalog.limits.fileBytes;
  if (file && /\.zip$/i.test(file.name)) {
    void session.change(url("campaign/import", { name: file.name }), file);
  } else if (file && file.size > most) {
    toast(`${file.name} is larger than the table's limit of ${most / 2 ** 20} MB.`, true);
  } else if (file) {
    void session.change(url("campaign/open", { name: file.name }), file);
  }
}

/** @param {string} format */
const rank = (format) => [...FORMATS.keys(), format].indexOf(format);

const is3d = () => ["glb", "tscn3d"].includes(chosen("formats"));

/** Shows the options that only some formats have. */
function offerOptions() {
  byId("export-paper-option").hidden = chosen("formats") !== "pdf";
  byId("export-marker-option").hidden = chosen("formats") !== "pdf";
  byId("export-meters-option").hidden = !is3d();
}

/** @param {Session} session */
function mountExport(session) {
  const dialog = byId("export-dialog", HTMLDialogElement);
  const error = byId("export-error");
  const listFormats = () => {
    const formats = session.catalog.formats
      .filter(({ id }) => session.table.formats.includes(id))
      .sort((a, b) => rank(a.id) - rank(b.id));
    const selected = formats.find(({ id }) => id === chosen("formats")) ?? formats[0];
    const cards = formats.map(({ id, ending }) => {
      const [title, use] = FORMATS.get(id) ?? [id, "From a plugin"];
      const heading = make("b", {}, make("code", {}, `.${ending}`), title);
      return choice("format", id, id === selected.id, heading, make("span", { className: "hint" }, use));
    });
    byId("formats").replaceChildren(...cards);
    offerOptions();
  };
  byId("formats").addEventListener("change", offerOptions);
  byId("export").addEventListener("click", () => {
    const { level } = session.stage.cutaway;
    listFormats();
    byId("export-cut-option").hidden = level === undefined;
    byId("export-cut-text").textContent = `Cut away above level ${level}, as it is shown`;
    input("export-cut").checked = false;
    error.hidden = true;
    dialog.showModal();
  });
  byId("export-form").addEventListener("submit", async (event) => {
    event.preventDefault();
    button("download").disabled = true;
    try {
      await session.settled();
      await download(
        url("table/export", {
          format: chosen("formats"),
          players: input("export-players").checked,
          bare: input("export-bare").checked,
          paper: byId("export-paper", HTMLSelectElement).value,
          arMarker: input("export-marker").checked,
          grid: input("export-grid").checked,
          coordinates: input("export-coordinates").checked,
          meters: is3d() && input("export-meters").checked,
          ...(input("export-cut").checked && { level: session.stage.cutaway.top }),
          ...(input("export-size").value && { cellSize: input("export-size").valueAsNumber }),
        }),
      );
      dialog.close();
    } catch (failure) {
      Object.assign(error, { textContent: messageOf(failure), hidden: false });
    }
    button("download").disabled = false;
  });
}

/** @param {string} source */
async function download(source) {
  const response = await request(source);
  const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "map";
  const address = URL.createObjectURL(await response.blob());
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  /** @type {string[]} */
  const warnings = JSON.parse(response.headers.get("Biomeforge-Warnings") ?? "[]");
  toast([`Downloaded ${name}.`, ...warnings.map(asSentence)].join("\n"));
}
