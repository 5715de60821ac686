import accounts from "./accounts.json";
import checks from "./checks.json";
import common from "./common.json";
import editor from "./editor.json";
import history from "./history.json";
import incidents from "./incidents.json";
import periods from "./periods.json";
import refusals from "./refusals.json";
import roles from "./roles.json";
import roster from "./roster.json";
import wall from "./wall.json";

export default { accounts, checks, common, editor, history, incidents, periods, refusals, roles, roster, wall };
