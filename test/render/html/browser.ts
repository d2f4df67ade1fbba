import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, expect } from "@jest/globals";
import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { scratchFolder } from "../../support/repository.ts";

/** Starts Chromium for a suite. A test fails if its page logs an error or asks for anything but itself. */
export function useBrowser() {
  let browser: Browser;
  const faults: string[] = [];
  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: execFileSync("which", ["chromium"]).toString().trim() });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (html: string, options: BrowserContextOptions = {}) => {
    const file = path.join(scratchFolder(), "page.html");
    const address = pathToFileURL(file).href;
    fs.writeFileSync(file, html);
    const page = await browser.newPage({ offline: true, ...options });
    page.setDefaultTimeout(20_000);
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => faults.push(message.text()));
    page.on("request", (request) => request.url() === address || faults.push(request.url()));
    await page.goto(address);
    return page;
  };
}

export const names = (page: Page, rows = "") => page.locator(`[role=treeitem]${rows} .name`).allTextContents();
export const row = (page: Page, name: string) => page.getByRole("treeitem").getByText(name, { exact: true });
export const section = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
  return (await names(page, "[aria-selected=true]"))[0];
}
