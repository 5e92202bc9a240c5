import { checkSettings, connect, currentMode } from "./api.js";
import { showComparison } from "./comparison-view.js";
import { byId } from "./dom.js";
import { FilesView } from "./files-view.js";
import { startMyWords } from "./my-words.js";
import { onPreferences, prefer, preferences } from "./preferences.js";
import { language, strings, translatePage } from "./strings.js";
import { attempt } from "./tasks.js";
import { WritingView } from "./writing-view.js";

const languagePicker = byId("language", HTMLSelectElement);
const modeButtons = byId("modes").querySelectorAll("input");
const links = [...document.querySelectorAll("nav a")].filter((link) => link instanceof HTMLAnchorElement);

languagePicker.onchange = () =>
  prefer({ language: /** @type {import("./strings.js").Language} */ (languagePicker.value) });
byId("dark").onclick = () => prefer({ theme: isDark() ? "light" : "dark" });
for (const radio of modeButtons)
  radio.onchange = () => prefer({ mode: /** @type {import("./api.js").Mode} */ (radio.value) });

drawFrame();
startMyWords();
await attempt(connect);

const writing = new WritingView();
const files = new FilesView();
addEventListener("hashchange", showView);
let checkedWith = JSON.stringify(checkSettings());
onPreferences(() => {
  drawFrame();
  // A change of theme must not check a class's files again, or forget what was unticked.
  if (checkedWith !== JSON.stringify(checkSettings())) showView();
  checkedWith = JSON.stringify(checkSettings());
});
drawFrame();
showView();

function isDark() {
  return preferences.theme ? preferences.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

function drawFrame() {
  translatePage();
  if (preferences.theme) document.documentElement.dataset.theme = preferences.theme;
  byId("dark").ariaPressed = String(isDark());
  languagePicker.value = language();
  for (const radio of modeButtons) radio.checked = radio.value === currentMode();
  byId("mode-hint").textContent = strings().modeHints[currentMode()];
}

function showView() {
  const { hash } = links.find((link) => link.hash === location.hash) ?? links[0];
  for (const link of links) link.ariaCurrent = link.hash === hash ? "page" : null;
  byId("writing").hidden = hash !== "#write" && hash !== "#practice";
  byId("file-view").hidden = hash !== "#files";
  byId("comparison").hidden = hash !== "#compare";
  if (hash === "#files") files.show();
  else if (hash === "#compare") showComparison(writing.text);
  else writing.show(hash === "#practice");
}
