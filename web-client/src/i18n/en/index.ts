import accounts from "./accounts.json";
import approval from "./approval.json";
import attachment from "./attachment.json";
import audit from "./audit.json";
import board from "./board.json";
import carrying from "./carrying.json";
import checks from "./checks.json";
import comments from "./comments.json";
import common from "./common.json";
import compare from "./compare.json";
import copying from "./copying.json";
import editor from "./editor.json";
import facts from "./facts.json";
import field from "./field.json";
import grants from "./grants.json";
import help from "./help.json";
import history from "./history.json";
import imports from "./imports.json";
import incidents from "./incidents.json";
import listFiles from "./listFiles.json";
import offline from "./offline.json";
import packet from "./packet.json";
import periods from "./periods.json";
import receipts from "./receipts.json";
import record from "./record.json";
import readiness from "./readiness.json";
import refusals from "./refusals.json";
import replay from "./replay.json";
import roles from "./roles.json";
import roster from "./roster.json";
import search from "./search.json";
import trail from "./trail.json";
import undo from "./undo.json";
import wall from "./wall.json";
import worksheet from "./worksheet.json";

export default {
  accounts,
  approval,
  attachment,
  audit,
  board,
  carrying,
  checks,
  comments,
  common,
  compare,
  copying,
  editor,
  facts,
  field,
  grants,
  help,
  history,
  imports,
  incidents,
  listFiles,
  offline,
  packet,
  periods,
  receipts,
  record,
  readiness,
  refusals,
  replay,
  roles,
  roster,
  search,
  trail,
  undo,
  wall,
  worksheet,
};
