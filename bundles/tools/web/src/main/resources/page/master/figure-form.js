import { byId, input } from "../shared/dom.js";
import { framed } from "../view/portraits.js";
import { giveHero } from "./share.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/** The side to which a picture is cut down, which keeps the map file small and a move quick to save. */
const PICTURE_PIXELS = 192;
const PLAIN_COLOR = "#f4efe2";

const size = byId("figure-size", HTMLSelectElement);
const leadsTo = byId("leads-to", HTMLSelectElement);

/**
 * The fields that only a figure or an exit has.
 * @param {Session} session
 */
export function mountFigureForm(session) {
  session.on(["selection", "table", "scene"], () => {
    const object = session.selectedObject;
    byId("figure-fields").hidden = !object?.figure;
    byId("leads-to-field").hidden = object?.kind !== "exit" && object?.kind !== "door" && object?.kind !== "spawn";
    if (object?.figure) {
      fillFigure(session, object);
    } else if (object) {
      listMaps(session, object);
    }
  });
  input("figure-color").addEventListener("change", () =>
    session.editSelected("set", { color: input("figure-color").value }),
  );
  size.addEventListener("change", () => session.editSelected("set", { size: Number(size.value) }));
  leadsTo.addEventListener("change", () => session.editSelected("set", { leadsTo: leadsTo.value }));
  byId("figure-picture").addEventListener("click", () => input("picture-file").click());
  byId("no-picture").addEventListener("click", () => session.editSelected("set", { picture: "" }));
  input("picture-file").addEventListener("change", () => {
    const [file] = input("picture-file").files ?? [];
    input("picture-file").value = "";
    if (file) {
      void session.attempt(async () => session.editSelected("set", { picture: await squared(file) }));
    }
  });
  byId("give").addEventListener("click", () => session.selectedObject && giveHero(session, session.selectedObject));
}

/**
 * @param {Session} session
 * @param {MapObject} figure
 */
function fillFigure({ stage }, figure) {
  const picture = stage.board.drawing?.pictures.get(figure.picture ?? "");
  if (input("figure-color") !== document.activeElement) {
    input("figure-color").value = figure.color ?? PLAIN_COLOR;
  }
  size.value = String(figure.size ?? 1);
  byId("picture-preview").replaceChildren(...(picture ? [framed(picture, figure.color ?? PLAIN_COLOR)] : []));
  byId("no-picture").hidden = !figure.picture;
  byId("give").hidden = figure.kind !== "hero";
}

/** @param {Iterable<HTMLOptionElement>} list */
const listing = (list) => JSON.stringify([...list].map(({ value, text }) => [value, text]));

/**
 * @param {Session} session
 * @param {MapObject} exit
 */
function listMaps({ table }, exit) {
  const others = table.maps.filter(({ id }) => id !== table.map).map(({ id, name }) => new Option(name, id));
  const isLost = exit.leadsTo && !others.some(({ value }) => value === exit.leadsTo);
  const options = [
    new Option("Nowhere", ""),
    ...others,
    ...(isLost ? [new Option("A map that is not in this campaign", exit.leadsTo)] : []),
  ];
  // New options would shut the list while the user is choosing from it.
  if (listing(options) !== listing(leadsTo.options)) {
    leadsTo.replaceChildren(...options);
  }
  leadsTo.value = exit.leadsTo ?? "";
}

/**
 * The middle of any picture that the browser can read, as a small PNG in base64. A photo's place and date are left behind.
 * @param {File} file
 */
async function squared(file) {
  const image = await createImageBitmap(file).catch(() => {
    throw new Error(`${file.name} is not a picture that this browser can read. Use a PNG, JPEG or WebP file.`);
  });
  const side = Math.min(image.width, image.height);
  const pixels = Math.min(side, PICTURE_PIXELS);
  const canvas = Object.assign(document.createElement("canvas"), { width: pixels, height: pixels });
  const pen = canvas.getContext("2d");
  if (pen) {
    pen.imageSmoothingQuality = "high";
    pen.drawImage(image, (image.width - side) / 2, (image.height - side) / 2, side, side, 0, 0, pixels, pixels);
  }
  return canvas.toDataURL("image/png").split(",")[1];
}
