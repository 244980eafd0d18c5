import { input } from "../shared/dom.js";
import { focusText } from "./selection.js";
import { toast } from "../shared/toast.js";

/** @import { Session } from "./session.js" */
/** @import { Tools } from "./tools.js" */

/** A longer pause ends a word. */
const PAUSE_MILLISECONDS = 1500;
const EDITING_KEYS = [" ", "Enter", "Backspace", "Delete"];
const MODIFIER_KEYS = ["Shift", "CapsLock", "AltGraph", "Control", "Alt", "Meta", "Dead"];

/** @param {EventTarget | null} target */
export const takesText = (target) =>
  target instanceof Element &&
  target.matches("textarea, select, input:not([type=radio], [type=checkbox], [type=range])");

/**
 * Tells words from shortcuts, since "Ogre" and Enter would otherwise take the Reveal tool and use it. A word goes to the
 * selected object's label if it has none, and otherwise does nothing.
 */
export class TypingGuard {
  #session;
  #tools;
  /** The keys of the present run. */
  #typed = "";
  #lastKeyAt = 0;
  #isWord = false;
  #awaitsName = false;
  /** Takes back what the run's first letters did as shortcuts. */
  #takeBack = () => {};

  /**
   * @param {Session} session
   * @param {Tools} tools
   */
  constructor(session, tools) {
    this.#session = session;
    this.#tools = tools;
    addEventListener("pointerdown", () => this.#reset(), { capture: true });
  }

  /**
   * An object is being placed, so what is typed next is its name, even before the server has answered.
   * @param {Promise<boolean>} placed
   * @param {boolean} mayFocus false where that would bring up a keyboard on the screen
   */
  async awaitName(placed, mayFocus) {
    this.#awaitsName = true;
    if (!(await placed)) {
      this.#awaitsName = false;
    } else if (this.#awaitsName && mayFocus && this.#typed === "" && input("label").checkVisibility()) {
      focusText("label");
    }
  }

  /**
   * Whether a key is part of a word, and must do nothing else.
   * @param {KeyboardEvent} event
   * @param {boolean} isShortcut
   */
  swallows(event, isShortcut) {
    const { key } = event;
    if (MODIFIER_KEYS.includes(key)) {
      return false;
    }
    if (event.timeStamp - this.#lastKeyAt > PAUSE_MILLISECONDS) {
      this.#endRun();
    }
    this.#lastKeyAt = event.timeStamp;
    const isChord = event.metaKey || (event.ctrlKey && !event.altKey);
    if (isChord || (key.length > 1 && !EDITING_KEYS.includes(key))) {
      this.#reset();
      return false;
    }
    if (takesText(event.target)) {
      // The field may vanish in the middle of a sentence, when another tab takes its object away.
      this.#reset();
      this.#isWord = true;
      return false;
    }
    if (!this.#isWord && !this.#makesWord(event, isShortcut)) {
      this.#noteShortcut(key);
      return false;
    }
    this.#takeBack();
    this.#takeBack = () => {};
    this.#isWord = true;
    this.#typed = key === "Backspace" ? this.#typed.slice(0, -1) : this.#typed + (key.length === 1 ? key : "");
    void this.#session.settled().then(() => this.#deliver());
    return true;
  }

  /**
   * @param {KeyboardEvent} event
   * @param {boolean} isShortcut
   */
  #makesWord(event, isShortcut) {
    const { key, altKey } = event;
    const letters = new Set(this.#typed);
    if (EDITING_KEYS.includes(key)) {
      return letters.size >= 2;
    }
    if (this.#awaitsName) {
      return true;
    }
    // With Caps Lock, every shortcut is a capital.
    const isCapital = key !== key.toLowerCase() && !event.getModifierState("CapsLock");
    return isLetter(key) && !altKey && (isCapital || !isShortcut || letters.add(key).size >= 3);
  }

  /** @param {string} key */
  #noteShortcut(key) {
    if (!isLetter(key)) {
      this.#endRun();
      return;
    }
    if (this.#typed === "") {
      this.#takeBack = this.#remember();
    }
    this.#typed += key;
  }

  #remember() {
    const { selection, stage } = this.#session;
    const { tool } = this.#tools;
    const { showsGrid } = stage;
    const { isTop } = stage.cameras;
    return () => {
      this.#tools.take(tool);
      this.#session.select(selection);
      if (stage.showsGrid !== showsGrid) {
        stage.toggleGrid();
      }
      if (stage.cameras.isTop !== isTop) {
        stage.lookDown(isTop);
      }
    };
  }

  #deliver() {
    if (this.#typed === "") {
      return;
    }
    if (this.#session.selectedObject && input("label").value === "") {
      focusText("label", this.#typed);
      this.#typed = "";
    } else {
      toast("That looked like typing, so it did nothing. To name an object, select it and type in its Label.");
    }
  }

  #endRun() {
    this.#typed = "";
    this.#isWord = false;
    this.#takeBack = () => {};
  }

  #reset() {
    this.#endRun();
    this.#awaitsName = false;
  }
}

/** @param {string} key */
const isLetter = (key) => /^\p{L}$/u.test(key);
