import { expect, test } from "vitest";
import { scanned } from "./address";
import { stretches } from "./calls";

const dialled = (text: string, numbers: string[], emergency?: boolean) =>
  stretches(text, numbers, emergency).flatMap(({ dial }) => dial ?? []);

test("a number is dialled whole, and the text around it is kept", () => {
  const text = "Cell +1 (970) 555-0142, or 555-0142.";
  const numbers = ["555-0142", "+1 (970) 555-0142"];
  expect(dialled(text, numbers)).toEqual(["+19705550142", "5550142"]);
  expect(
    stretches(text, numbers)
      .map((stretch) => stretch.text)
      .join(""),
  ).toBe(text);
});

test("911 is a number only on an emergency line, and a frequency never is", () => {
  expect(dialled("Engine 911", [])).toEqual([]);
  expect(dialled("Call 911. Or 112.500, 168.911, 1911", [], true)).toEqual(["911"]);
});

test("an address that a messenger has cut or added to still gives its token", () => {
  expect(scanned("#a-B_1.12")).toEqual({ token: "a-B_1", revision: 12 });
  expect(scanned("#a-B_1.")).toEqual({ token: "a-B_1", revision: null });
  expect(scanned("#a-B_1.2),")).toEqual({ token: "a-B_1", revision: 2 });
  expect(scanned("")).toEqual({ token: "", revision: null });
});
