import type { Page } from "@playwright/test";

/** The bytes that reach a page whose cache is empty, during `load` and until it is quiet: headers and socket included. */
export async function bytesOnTheWire(page: Page, load: () => Promise<unknown>): Promise<number> {
  const wire = await page.context().newCDPSession(page);
  let bytes = 0;
  wire.on("Network.loadingFinished", ({ encodedDataLength }) => (bytes += encodedDataLength));
  wire.on("Network.webSocketFrameReceived", ({ response }) => (bytes += Buffer.byteLength(response.payloadData)));
  await wire.send("Network.enable");
  await wire.send("Network.clearBrowserCache");
  await load();
  await page.waitForLoadState("networkidle");
  await wire.detach();
  return bytes;
}
