import { byId } from "./dom.js";
import { preferences, tabValue } from "./preferences.js";
import { language, strings } from "./strings.js";

/**
 * @typedef {"precise" | "balanced" | "thorough"} Mode
 * @typedef {"zh-Hant" | "zh-Hans"} Script
 * @typedef {{text: string, confidence: number}} Suggestion
 * @typedef {keyof typeof import("./languages/en.js").default.kinds} Kind
 * @typedef {{script: Script, findings: Finding[]}} Result
 * @typedef {{before: string, original: string, after: string}} Excerpt A finding's text among its neighbours.
 * @typedef {{character: string, reading: string, changed: boolean}} Square
 * @typedef {{written: Square[], meant: Square[], meaning: string, wordToKeep: string}} Gloss
 * @typedef {{name: string, summary: string}} Method
 * @typedef {{isConverting: boolean, done: number, total: number}} InstallStep
 */

/**
 * @typedef {object} ReaderStatus
 * @property {boolean} isDeep
 * @property {boolean} canInstall
 * @property {boolean} isInstalling
 * @property {InstallStep} [step]
 * @property {string} [failure]
 */

/**
 * @typedef {object} Finding
 * @property {number} offset
 * @property {number} length
 * @property {string} original
 * @property {Suggestion[]} suggestions
 * @property {Kind} kind
 * @property {string} message
 * @property {string} [place] Where it is in a file, in words.
 * @property {string} [word] The word that holds it, as written.
 * @property {"approved" | "rejected"} [verdict] A teacher's decision.
 * @property {boolean} [isOwn] Whether the teacher chose the correction.
 */

/**
 * @typedef {object} Review A checked file.
 * @property {string} text Its prose.
 * @property {string} script
 * @property {Finding[]} findings
 * @property {boolean} canFix
 * @property {{name: string, length: number}[]} parts The essays that make up the prose.
 * @property {{name: string, cause: string}[]} unread
 * @property {string} [refusal] Why none of it could be checked.
 */

/** What the server offers. Filled in by {@link connect}. */
export const setup = {
  mode: /** @type {Mode} */ ("balanced"),
  markingMode: /** @type {Mode} */ ("thorough"),
  sureConfidence: 1,
  methods: /** @type {Method[]} */ ([]),
  extensions: /** @type {string[]} */ ([]),
  largestUpload: Infinity,
};

const token = tabValue("token");

// A link can carry the token in its fragment, which no server or proxy sees.
if (location.hash.startsWith("#token=")) {
  token.set(unescaped(location.hash.slice("#token=".length)));
  history.replaceState(null, "", location.pathname);
}

export async function connect() {
  Object.assign(setup, await (await send("page/setup", {})).json());
}

/**
 * @param {string} text
 * @param {AbortSignal} signal
 * @param {{method?: string, effort?: string}} choices
 * @returns {Promise<Result>}
 */
export async function check(text, signal, choices) {
  // Half a surrogate pair is not valid JSON text. Its stand-in has the same length, so offsets hold.
  const body = { text: text.replace(/\p{Cs}/gu, "\uFFFD"), ...choices, ...checkSettings() };
  return (await postJson("api/check", body, signal)).json();
}

/**
 * @param {Excerpt} excerpt
 * @param {string} suggestion
 * @returns {Promise<Gloss>}
 */
export async function gloss(excerpt, suggestion) {
  return (await postJson("page/gloss", { excerpt, suggestion, zhuyin: language() === "zh-Hant" })).json();
}

/**
 * @param {"GET" | "POST"} method POST starts to install it.
 * @returns {Promise<ReaderStatus>}
 */
export async function askReader(method) {
  return (await send("page/reader", { method })).json();
}

/** @returns {Promise<boolean>} */
export async function canQuit() {
  return (await (await send("page/quit", {})).json()).canQuit;
}

export async function quit() {
  await send("page/quit", { method: "POST" });
}

/**
 * @param {File} file
 * @param {string} name
 * @param {string} effort
 * @param {AbortSignal} signal
 * @returns {Promise<Partial<Review>>}
 */
export async function reviewFile(file, name, effort, signal) {
  const { mode, lang, words } = markingSettings();
  return (await postFile("page/review", file, name, { mode, lang, effort, words: words.join("\n") }, signal)).json();
}

/**
 * @param {File} file
 * @param {string} name
 * @param {object[]} approved
 */
export async function markFile(file, name, approved) {
  const response = await postFile("page/marked", file, name, { approved: JSON.stringify(approved) });
  return { content: await response.blob(), unwritten: Number(response.headers.get("Kanwu-Skipped")) };
}

/**
 * @param {object} markedClass
 * @param {string} output The report, its workbook, the practice sheet or the essays.
 * @param {AbortSignal} [signal]
 */
export async function classOutput(markedClass, output, signal) {
  return (await postJson("page/report", { ...markedClass, output, lang: language() }, signal)).blob();
}

/** @param {object} markedClass */
export async function learnProfile(markedClass) {
  return (await postJson("page/profile", { ...markedClass, ...markingSettings() })).blob();
}

/** The user's choices, or else the server's. */
export function checkSettings() {
  return { mode: preferences.mode ?? setup.mode, lang: language(), words: preferences.words };
}

/** Pupils' work has a mode of its own. */
export function markingSettings() {
  return { ...checkSettings(), mode: preferences.markingMode ?? setup.markingMode };
}

/**
 * @param {string} route
 * @param {object} body
 * @param {AbortSignal} [signal]
 */
function postJson(route, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return send(route, { method: "POST", headers, body: JSON.stringify(body), signal });
}

/**
 * @param {string} route
 * @param {File} file
 * @param {string} name
 * @param {Record<string, string>} fields
 * @param {AbortSignal} [signal]
 */
function postFile(route, file, name, fields, signal) {
  const body = new FormData();
  for (const [field, value] of Object.entries(fields)) body.set(field, value);
  body.set("file", file, name);
  return send(route, { method: "POST", body, signal });
}

/**
 * Fails with a message fit to show, and asks for the token when the server wants one.
 * @param {string} route
 * @param {RequestInit} request
 * @returns {Promise<Response>}
 */
async function send(route, request) {
  const headers = {
    ...request.headers,
    ...(token.get() && { Authorization: `Bearer ${token.get()}` }),
    "Kanwu-Page-Language": language(),
  };
  const response = await fetch(route, { ...request, headers }).catch((cause) => {
    request.signal?.throwIfAborted();
    throw new Error(strings().unreachable, { cause });
  });
  if (response.ok) return response;
  if (response.status === 401) {
    token.set(await askForToken());
    return send(route, request);
  }
  if (response.status === 413) throw new Error(strings().tooLarge);
  if (response.status === 429) throw new Error(strings().busy);
  const problem = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? strings().unreachable, { cause: response.status });
}

/**
 * A token may hold a percent sign that escapes nothing.
 * @param {string} text
 */
function unescaped(text) {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** @returns {Promise<string>} */
function askForToken() {
  const dialog = byId("sign-in", HTMLDialogElement);
  const field = byId("token", HTMLInputElement);
  field.value = "";
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(field.value), { once: true }));
}
