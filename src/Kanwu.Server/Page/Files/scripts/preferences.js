/**
 * What the browser remembers. Fields may be added; a reader keeps those that it does not know.
 * @typedef {object} Preferences
 * @property {import("./strings.js").Language} [language]
 * @property {"light" | "dark"} [theme]
 * @property {import("./api.js").Mode} [mode]
 * @property {import("./api.js").Mode} [markingMode]
 * @property {string[]} words
 */

const key = "kanwu.preferences";
const changes = new EventTarget();

/** @type {Preferences} */
export let preferences = load();

/** @param {Partial<Preferences>} change */
export function prefer(change) {
  preferences = { ...preferences, ...change };
  write("localStorage", key, JSON.stringify(preferences));
  changes.dispatchEvent(new Event("change"));
}

/** @param {() => void} listener */
export function onPreferences(listener) {
  changes.addEventListener("change", listener);
}

/**
 * A value that survives a reload and ends with the tab, which suits a classroom's shared computers.
 * @param {string} name
 */
export function tabValue(name) {
  // Held here too, since storage may be blocked.
  let held = read("sessionStorage", `kanwu.${name}`) ?? "";
  return {
    get: () => held,
    set: (/** @type {string} */ value) => {
      held = value;
      write("sessionStorage", `kanwu.${name}`, value);
    },
  };
}

// Without this, two open tabs would overwrite each other's words.
addEventListener("storage", (event) => {
  if (event.key !== key) return;
  preferences = load();
  changes.dispatchEvent(new Event("change"));
});

/** @returns {Preferences} */
function load() {
  try {
    return { words: [], ...JSON.parse(read("localStorage", key) ?? "{}") };
  } catch {
    return { words: [] };
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 */
export function read(storage, name) {
  try {
    return window[storage].getItem(name);
  } catch {
    return null;
  }
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} name
 * @param {string} value
 */
export function write(storage, name, value) {
  try {
    window[storage].setItem(name, value);
    return true;
  } catch {
    // Storage is blocked or full. The page still works until it is closed.
    return false;
  }
}
