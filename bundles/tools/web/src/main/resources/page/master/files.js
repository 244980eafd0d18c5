import { request, url } from "../shared/api.js";
import { button, byId, choice, chosen, input, make, messageOf } from "../shared/dom.js";
import { toast } from "./toast.js";

/** @import { Desk } from "./desk.js" */

/**
 * The built-in formats, in the order to offer them. A plugin's follow under their ids.
 * @type {Map<string, [title: string, use: string]>}
 */
const FORMATS = new Map([
  ["png", ["Picture", "From above, to print or share"]],
  ["uvtt", ["Universal VTT", "With walls and doors"]],
  ["glb", ["3D scene", "For game engines"]],
  ["tmx", ["Tiled", "Zipped with its tileset"]],
  ["json", ["Map file", "Opens here again"]],
  ["text", ["Text", "A glyph a cell"]],
]);

/**
 * Open, save and export.
 * @param {Desk} desk
 */
export function mountFiles(desk) {
  byId("open").addEventListener("click", () => input("file").click());
  input("file").addEventListener("change", () => {
    open(desk, input("file").files?.[0]);
    input("file").value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      open(desk, event.dataTransfer.files[0]);
    }
  });
  byId("save").addEventListener("click", () => {
    // A note that is still being typed is sent first.
    desk.stage.canvas.focus();
    return desk.attempt(() => desk.settled().then(() => download({ format: "json" })));
  });
  mountExport(desk);
}

/**
 * @param {Desk} desk
 * @param {File | undefined} file
 */
function open(desk, file) {
  const most = desk.catalog.limits.fileBytes;
  if (file && file.size > most) {
    toast(`${file.name} is larger than the table's limit of ${most / 2 ** 20} MB.`, true);
  } else if (file) {
    void desk.change(url("table/open", { name: file.name }), file);
  }
}

/** @param {string} format */
const rank = (format) => [...FORMATS.keys(), format].indexOf(format);

/** @param {Desk} desk */
function mountExport(desk) {
  const dialog = byId("export-dialog", HTMLDialogElement);
  const error = byId("export-error");
  desk.on(["catalog"], () => {
    const formats = [...desk.catalog.formats].sort((a, b) => rank(a.id) - rank(b.id));
    const selected = formats.find(({ id }) => id === chosen("formats")) ?? formats[0];
    const cards = formats.map(({ id, ending }) => {
      const [title, use] = FORMATS.get(id) ?? [id, "From a plugin"];
      const heading = make("b", {}, make("code", {}, `.${ending}`), title);
      return choice("format", id, id === selected.id, heading, make("span", { className: "hint" }, use));
    });
    byId("formats").replaceChildren(...cards);
  });
  byId("export").addEventListener("click", () => {
    error.hidden = true;
    dialog.showModal();
  });
  byId("export-form").addEventListener("submit", async (event) => {
    event.preventDefault();
    button("download").disabled = true;
    try {
      await desk.settled();
      await download({
        format: chosen("formats"),
        players: input("export-players").checked,
        grid: input("export-grid").checked,
        coordinates: input("export-coordinates").checked,
        ...(input("export-size").value && { cellSize: input("export-size").valueAsNumber }),
      });
      dialog.close();
    } catch (failure) {
      Object.assign(error, { textContent: messageOf(failure), hidden: false });
    }
    button("download").disabled = false;
  });
}

/** @param {Record<string, string | number | boolean>} wishes */
async function download(wishes) {
  const response = await request(url("table/export", wishes));
  const name = /filename="(.+)"/.exec(response.headers.get("Content-Disposition") ?? "")?.[1] ?? "map";
  const address = URL.createObjectURL(await response.blob());
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
  toast(`Downloaded ${name}.`);
}
