// Labels, notes and keys that have been typed and are not yet on the server. The browser's storage has each keystroke.
import { RequestError } from "../shared/api.js";
import { messageOf } from "../shared/dom.js";
import { coordinatesOf } from "../shared/geometry.js";

/** @import { Cell, MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {"label" | "note" | "key"} TextField */
/**
 * @typedef {object} Draft
 * @property {string} id its key in the storage
 * @property {string} tab the tab in which it was typed
 * @property {string} map
 * @property {Cell} cell
 * @property {string} kind
 * @property {string} [figure] the id of a figure, which a player may move while the text is being typed
 * @property {TextField} field
 * @property {string} text
 * @property {string} base the server's text when the typing began
 * @property {boolean} finished whether its field has been left, so that it is due to be sent
 * @property {string} [sent] the text that was last sent, whose answer may have been lost
 * @property {string} [failure] why the server refused it
 */
/** @typedef {"typing" | "due" | "saved" | "conflict" | "refused" | "orphaned" | "foreign"} DraftState */

const PREFIX = "draft ";
const RETRY_MILLISECONDS = 1500;
/** No answer, a conflict that the next news of the table will show, or a server that is busy or stopping. */
const PASSING_STATUSES = [0, 409, 429, 503];

/** Keeps drafts, and sends each once it is finished and would overwrite nothing unseen. It fires "change". */
export class Drafts extends EventTarget {
  /** Whether the last try at sending did not get through. */
  isStalled = false;
  #session;
  #tab = tabId();
  /** @type {Map<string, Draft>} */
  #drafts = new Map(storedDrafts().map((draft) => [draft.id, draft]));
  /** @type {Set<Draft>} */
  #sending = new Set();
  #storageFailed = false;

  /** @param {Session} session */
  constructor(session) {
    super();
    this.#session = session;
    session.on(["table"], () => this.#review());
    // Another tab has gone on with its draft, so it is not one that a closed tab left.
    addEventListener("storage", ({ key }) => {
      const draft = this.#drafts.get(key ?? "");
      if (draft && draft.tab !== this.#tab) {
        this.#drafts.delete(draft.id);
        this.#review();
      }
    });
    addEventListener("beforeunload", (event) => {
      if (this.#storageFailed && this.#drafts.size > 0) {
        event.preventDefault();
      }
    });
  }

  get all() {
    return [...this.#drafts.values()];
  }

  /**
   * This tab's draft for a field of an object.
   * @param {MapObject} object
   * @param {TextField} field
   */
  find(object, field) {
    return this.#drafts.get(this.#idOf(object, field));
  }

  /**
   * @param {MapObject} object
   * @param {TextField} field
   */
  #idOf(object, field) {
    const which = object.id ? [object.id] : coordinatesOf(object);
    return PREFIX + JSON.stringify([this.#tab, this.#session.table.map, object.kind, ...which, field]);
  }

  /**
   * The object that a draft is for, unless it has gone or its map is off the table.
   * @param {Draft} draft
   */
  objectOf(draft) {
    const { map, objects } = this.#session.table;
    if (draft.map !== map) {
      return undefined;
    }
    return draft.figure
      ? objects.find(({ id }) => id === draft.figure)
      : this.#session.objectAt(draft.cell, draft.kind);
  }

  /**
   * @param {Draft} draft
   * @returns {DraftState}
   */
  stateOf(draft) {
    const object = this.objectOf(draft);
    if (!object) {
      return "orphaned";
    }
    const current = object[draft.field] ?? "";
    if (current === draft.text) {
      return "saved";
    }
    if (draft.tab !== this.#tab) {
      return "foreign";
    }
    if (current !== draft.base && current !== draft.sent) {
      return "conflict";
    }
    if (draft.failure) {
      return "refused";
    }
    return draft.finished ? "due" : "typing";
  }

  /**
   * @param {MapObject} object
   * @param {TextField} field
   * @param {string} text
   */
  type(object, field, text) {
    const draft = this.find(object, field) ?? {
      id: this.#idOf(object, field),
      tab: this.#tab,
      map: this.#session.table.map,
      cell: { x: object.x, y: object.y, z: object.z },
      kind: object.kind,
      figure: object.id,
      field,
      text,
      base: object[field] ?? "",
      finished: false,
    };
    this.#keep(Object.assign(draft, { text, finished: false, failure: undefined }));
    this.#review();
  }

  /** Sends what this tab has typed. */
  finish() {
    for (const draft of this.all.filter(({ tab, finished }) => tab === this.#tab && !finished)) {
      draft.finished = true;
      this.#keep(draft);
    }
    this.#review();
  }

  /**
   * Saves a text in place of the server's present one, which the user has now been shown.
   * @param {Draft} draft
   * @param {string} text
   */
  overwrite(draft, text) {
    const object = this.objectOf(draft);
    if (object) {
      this.#forget(draft);
      this.type(object, draft.field, text);
      this.finish();
    }
  }

  /** @param {Draft} draft */
  discard(draft) {
    this.#forget(draft);
    this.#review();
  }

  #review() {
    for (const draft of this.all.filter((each) => !this.#sending.has(each))) {
      const state = this.stateOf(draft);
      if (state === "saved") {
        this.#forget(draft);
      } else if (state === "due") {
        void this.#send(draft);
      }
    }
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Draft} draft */
  async #send(draft) {
    const { kind, field, text } = draft;
    const cell = this.objectOf(draft) ?? draft.cell;
    this.#sending.add(draft);
    this.#keep(Object.assign(draft, { base: this.objectOf(draft)?.[field] ?? "", sent: text }));
    try {
      await this.#session.sendEdit(
        "set",
        { from: cell, to: cell },
        { kind, [field]: text, expect: { kind, [field]: draft.base } },
      );
      Object.assign(draft, { base: text, sent: undefined });
      this.isStalled = false;
    } catch (failure) {
      if (failure instanceof RequestError && PASSING_STATUSES.includes(failure.status)) {
        this.isStalled = true;
        this.dispatchEvent(new Event("change"));
        await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
      } else {
        draft.failure = messageOf(failure);
      }
    }
    this.#sending.delete(draft);
    this.#review();
  }

  /** @param {Draft} draft */
  #keep(draft) {
    this.#drafts.set(draft.id, draft);
    this.#store((storage) => storage.setItem(draft.id, JSON.stringify(draft)));
  }

  /** @param {Draft} draft */
  #forget(draft) {
    this.#drafts.delete(draft.id);
    this.#store((storage) => storage.removeItem(draft.id));
  }

  /** @param {(storage: Storage) => void} change */
  #store(change) {
    try {
      change(localStorage);
    } catch {
      // It is full or forbidden, so the browser is asked to warn before the page is left.
      this.#storageFailed = true;
    }
  }
}

/** It lasts through a reload. */
function tabId() {
  const id = sessionStorage.getItem("tab") ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
  sessionStorage.setItem("tab", id);
  return id;
}

/** @returns {Draft[]} */
function storedDrafts() {
  try {
    return Object.entries(localStorage)
      .filter(([key]) => key.startsWith(PREFIX))
      .map(([, stored]) => JSON.parse(stored));
  } catch {
    return [];
  }
}
