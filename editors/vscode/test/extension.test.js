// Drives the extension that scripts/package built. Each step goes on from where the one before left the editor.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { openEditor } from "./editor.js";

const { page, project, configure, runKanwu, close } = await openEditor(
  join(import.meta.dirname, "../../../artifacts/release/kanwu-linux-x64.vsix"),
  "我們不怕措折。\n\n他己經走了。\n\n遇到困難的時候，我們因該勇敢面對。\n\n我們要再接再勵，`措折` 是程式碼。\n",
);
after(close);

let hasFailed = false;

/**
 * A test that fails at once if an earlier one did, and shows what was on the screen.
 * @param {string} name
 * @param {() => Promise<void>} work
 */
function step(name, work) {
  test(name, async (context) => {
    assert.ok(!hasFailed, "An earlier step failed.");
    await work().catch(async (error) => {
      hasFailed = true;
      context.diagnostic(await page.locator("body").innerText());
      throw error;
    });
  });
}

/** @param {number} count */
async function awaitUnderlines(count) {
  const underlines = page.locator(".squiggly-warning, .squiggly-info");
  await underlines.nth(count).waitFor({ state: "detached" });
  if (count > 0) await underlines.nth(count - 1).waitFor({ state: "attached" });
}

/** @param {string} text */
const awaitText = (text) => page.locator(".view-line", { hasText: text }).waitFor();

/** @param {string} text */
const awaitMessage = (text) => page.locator(".notification-list-item-message", { hasText: text }).waitFor();

/** @param {string} line */
async function openQuickFixes(line) {
  // New findings close the menu, or cancel the request for it.
  for (let triesLeft = 10; ; triesLeft--) {
    await page.locator(".view-line", { hasText: line }).click();
    await page.keyboard.press("Control+.");
    try {
      return await page.locator(".action-widget .monaco-list-row").first().waitFor({ timeout: 5000 });
    } catch (error) {
      if (triesLeft === 0) throw error;
      await page.keyboard.press("Escape");
    }
  }
}

/** @param {string} title */
async function choose(title) {
  const row = page.locator(".action-widget .monaco-list-row", { hasText: title });
  // The menu ignores a pointer that has not moved.
  await row.hover({ force: true });
  await row.click();
}

/** @param {string} title */
async function runCommand(title) {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>Kanwu: ${title}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
}

step("mistakes are underlined, and code is not", () => awaitUnderlines(4));

step("a quick fix corrects one", async () => {
  await openQuickFixes("不怕措折");
  if (process.env.KANWU_SCREENSHOT) await page.screenshot({ path: process.env.KANWU_SCREENSHOT });
  await choose("措 → 挫");
  await awaitText("不怕挫折");
  await awaitUnderlines(3);
});

step("a word goes into the word list, and is no longer underlined", async () => {
  await openQuickFixes("再接再勵");
  await choose("加入詞表");
  await awaitUnderlines(2);
  assert.match(readFileSync(join(project, "kanwu-words.txt"), "utf8"), /再接再勵/);
});

step("deep effort without the reader offers it, and a failed install gives the cause", async () => {
  configure({ "kanwu.effort": "deep" });
  await awaitMessage("needs the reader");
  await page.getByRole("button", { name: "Install the Reader" }).click();
  await awaitMessage("The reader was not installed");
});

step("other settings start the server again", async () => {
  configure({ "kanwu.effort": "fast", "kanwu.mode": "thorough", "kanwu.reasonLanguage": "en" });
  await awaitUnderlines(2);
  await openQuickFixes("己經");
  await choose("Ignore this");
  await awaitUnderlines(1);
});

step("one command applies the sure corrections that remain", async () => {
  await runCommand("Apply Every Sure Correction");
  await awaitText("應該勇敢");
  await awaitText("`措折`");
  await awaitUnderlines(0);
});

const pretrained = process.env.KANWU_TEST_PRETRAINED;
if (pretrained) {
  step("with the reader, a mistake that fast effort misses is underlined", async () => {
    await page.locator(".view-line", { hasText: "不怕挫折" }).click();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText("\n我们必须认真地对待这个的问题。\n他己經到了。\n");
    await awaitUnderlines(1);

    // A mock hub cannot pass the checksum, so the model comes from a folder and the command finds it in place.
    runKanwu(["reader", "install", "--from", pretrained]);
    await runCommand("Install the Reader");
    await awaitMessage("The reader is installed");
    configure({ "kanwu.effort": "deep", "kanwu.mode": "thorough" });
    await awaitUnderlines(2);
  });
}
