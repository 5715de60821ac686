import type { Page } from "@playwright/test";
import { readFile } from "node:fs/promises";

export async function chooseFile(page: Page, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Import a file" }).click();
  await (await chooser).setFiles({ name, mimeType: "text/csv", buffer: Buffer.from(content) });
}

export async function dropFile(page: Page, name: string, content: string, times = 1) {
  const dataTransfer = await page.evaluateHandle(
    ({ name, content, times }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content.repeat(times)], name));
      return transfer;
    },
    { name, content, times },
  );
  await page.locator("main").dispatchEvent("drop", { dataTransfer });
}

/** As Ctrl+V does, outside any field. */
export async function pasteCells(page: Page, text: string) {
  await page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
}

/** The name and content of what an item of the Export menu downloads. */
export async function exported(page: Page, item: string): Promise<[string, Buffer]> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: item }).click();
  const file = await download;
  return [file.suggestedFilename(), await readFile(await file.path())];
}
