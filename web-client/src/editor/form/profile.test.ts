import { expect, test } from "vitest";
import { formBranch, formMoment, labelsOf } from "./profile";

test.each([
  ["fema", "02/01/2022 0800", "14"],
  ["uscg", "02/01/2022 0800", "XIV"],
  ["sci-br", "01/fev/2022 0800", "14"],
  ["sci-mx", "01/02/22 0800 horas", "14"],
])("%s_writes_dates_and_branches_in_its_own_way", (form, moment, branch) => {
  expect(formMoment(labelsOf(form), { day: "2022-02-01", time: "0800" })).toBe(moment);
  expect(formBranch(labelsOf(form), "14")).toBe(branch);
});
