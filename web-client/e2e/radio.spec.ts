import { expect, expectAccessible, test } from "./stage";
import { chooseFile, dropFile, exported } from "./stage/files";

const chirp = `Location,Name,Frequency,Duplex,Offset,Tone,rToneFreq,cToneFreq,DtcsCode,Mode
1,Bald Rptr,146.940000,-,0.600000,Tone,107.2,88.5,023,FM
2,Call,146.520000,,0.600000,,88.5,88.5,023,FM
`;

test("a_radio_plan_comes_from_chirp_and_goes_out_to_be_changed_in_a_spreadsheet", async ({ admin, pageOf }) => {
  const lee = await admin.addPerson("Lee Park");
  const incident = await admin.openIncident("Cedar Fire", [[lee, "COML"]]);
  const page = await pageOf(lee, `/incidents/${incident}/channels`);
  const dialog = page.getByRole("dialog");
  await expect(page.getByText("No channels yet")).toBeVisible();

  await dropFile(page, "radio.csv", chirp);
  await expect(dialog).toContainText("This CHIRP file holds 2 channels: 2 new");
  await expect(dialog.getByRole("row", { name: "Bald Rptr" })).toContainText("146.3400 107.2");
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "Import 2 channels" }).click();
  await expect(page.getByText("Imported radio.csv: 2 new")).toBeVisible();
  await expect(page.getByRole("row", { name: "Call" })).not.toContainText("88.5");

  const [name, content] = await exported(page, "CSV file");
  await chooseFile(page, name, content.toString().replace("107.2", ""));
  await expect(dialog.getByRole("row", { name: "Bald Rptr" })).toContainText("TX tone: was 107.2, now empty");
  await dialog.getByRole("button", { name: "Import 1 channel" }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole("row", { name: "Bald Rptr" })).not.toContainText("107.2");
});
