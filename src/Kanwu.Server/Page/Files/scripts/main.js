import { checkSettings, connect, markingSettings } from "./api.js";
import { showComparison } from "./comparison-view.js";
import { byId } from "./dom.js";
import { MarkingView } from "./marking/marking-view.js";
import { startMyWords } from "./my-words.js";
import { onPreferences, prefer, preferences } from "./preferences.js";
import { startQuit } from "./quit.js";
import { drawReader, startReader } from "./reader.js";
import { language, strings, translatePage } from "./strings.js";
import { attempt } from "./tasks.js";
import { WritingView } from "./writing-view.js";

const languagePicker = byId("language", HTMLSelectElement);
const modeButtons = byId("modes").querySelectorAll("input");
const links = [...document.querySelectorAll("nav a")].filter((link) => link instanceof HTMLAnchorElement);

languagePicker.onchange = () =>
  prefer({ language: /** @type {import("./strings.js").Language} */ (languagePicker.value) });
byId("dark").onclick = () => prefer({ theme: isDark() ? "light" : "dark" });
for (const radio of modeButtons) radio.onchange = () => prefer({ [isMarking() ? "markingMode" : "mode"]: radio.value });

drawFrame();
startMyWords();
await attempt(async () => {
  await connect();
  await Promise.all([startReader(showView), startQuit()]);
});

const writing = new WritingView();
const marking = new MarkingView();
addEventListener("hashchange", showView);
let checkedWith = settings();
onPreferences(() => {
  drawFrame();
  // A change of theme must not close a card, or check anything again.
  if (checkedWith !== settings()) showView();
  checkedWith = settings();
});
showView();

function settings() {
  return JSON.stringify([checkSettings(), markingSettings()]);
}

function isMarking() {
  return location.hash === "#files";
}

function isDark() {
  return preferences.theme ? preferences.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

function drawFrame() {
  translatePage();
  if (preferences.theme) document.documentElement.dataset.theme = preferences.theme;
  byId("dark").ariaPressed = String(isDark());
  languagePicker.value = language();
  const { mode } = isMarking() ? markingSettings() : checkSettings();
  for (const radio of modeButtons) radio.checked = radio.value === mode;
  byId("mode-hint").textContent = strings().modeHints[mode];
  drawReader();
}

function showView() {
  const { hash } = links.find((link) => link.hash === location.hash) ?? links[0];
  for (const link of links) link.ariaCurrent = link.hash === hash ? "page" : null;
  byId("writing").hidden = hash !== "#write" && hash !== "#practice";
  byId("file-view").hidden = hash !== "#files";
  byId("comparison").hidden = hash !== "#compare";
  drawFrame();
  writing.hide();
  marking.hide();
  if (isMarking()) marking.show();
  else if (hash === "#compare") showComparison(writing.text);
  else writing.show(hash === "#practice");
}
