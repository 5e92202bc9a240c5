import { join } from "node:path";
import { test } from "node:test";
import { openEditor } from "./editor.js";

test("a Chinese editor shows the extension's commands and messages in Chinese", async (context) => {
  const extension = join(import.meta.dirname, "../../../artifacts/release/kanwu-linux-x64.vsix");
  const { page, configure, close } = await openEditor(extension, "我們不怕措折。\n", "zh-tw");
  context.after(close);
  await page.locator(".squiggly-warning, .squiggly-info").waitFor({ state: "attached" });

  configure({ "kanwu.effort": "deep" });
  await page.locator(".notification-list-item-message", { hasText: "勘誤無法啟動" }).waitFor();
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(">精讀");
  await page.locator(".quick-input-list .monaco-list-row", { hasText: "安裝精讀模型" }).waitFor();
  if (process.env.KANWU_SCREENSHOT) await page.screenshot({ path: `${process.env.KANWU_SCREENSHOT}.zh.png` });
});
