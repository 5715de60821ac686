import { expect, test } from "vitest";
import { unbroken } from "./unbroken";

test("a_line_of_block_8_breaks_only_between_what_is_keyed_into_a_radio", () => {
  expect(unbroken("RX 170.9750 (CSQ) TX 168.7000, Z1 CH 3 or MARCH 4").replaceAll("\u00a0", "_")).toBe(
    "RX_170.9750 (CSQ) TX_168.7000, Z1_CH_3 or MARCH 4",
  );
});
