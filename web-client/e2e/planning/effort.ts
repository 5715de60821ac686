import type { Page } from "@playwright/test";

/**
 * Counts what people do, as their browsers see it: each click, each field typed in or chosen from, and each key that
 * types nothing. A step that a test forgets to mention is counted all the same.
 */
export class Effort {
  readonly steps: string[] = [];

  async watch(page: Page) {
    await page.exposeFunction("countStep", (step: string) => this.steps.push(step));
    await page.evaluate(() => {
      const count = (window as unknown as { countStep: (step: string) => void }).countStep;
      let entering: EventTarget | null = null;
      const enter = ({ target }: Event) => {
        if (target === entering || (target instanceof HTMLInputElement && target.type === "checkbox")) return;
        entering = target;
        count("entry");
      };
      addEventListener("pointerdown", () => count("click"), true);
      addEventListener("keydown", ({ key }) => key.length > 1 && key !== "Shift" && count(key), true);
      // A rich text editor takes the first of these for itself, and a choice from a list has only the second.
      addEventListener("beforeinput", enter, true);
      addEventListener("input", enter, true);
      addEventListener("focusin", () => (entering = null), true);
    });
  }
}
