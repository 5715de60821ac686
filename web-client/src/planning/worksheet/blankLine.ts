import { newId } from "../../api/ids";
import type { Line } from "../../api/worksheet";

const blankLine = (): Line => ({
  line: newId(8),
  hasList: false,
  branch: "",
  division: "",
  group: "",
  stagingArea: "",
  workAssignment: "",
  overhead: "",
  equipment: "",
  reportingPlace: "",
  reportingTime: "",
  counts: [],
  fault: null,
  pending: { added: 0, removed: 0, directed: 0 },
});

const blanks = new Map<string, Line>();

/** The line at a worksheet's end. It keeps its id until it is added, so that what waits in its cells is found again. */
export function blankLineOf(sheet: string, lines: readonly Line[]): Line {
  const known = blanks.get(sheet);
  const blank = known && !lines.some(({ line }) => line === known.line) ? known : blankLine();
  blanks.set(sheet, blank);
  return blank;
}
