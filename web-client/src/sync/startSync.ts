import type { Session } from "../api/accounts";
import { get, sessionPath } from "../api/http";
import { apiPath, type ListAddress } from "../api/paths";
import { connection as shared, watchOf } from "../live";
import { Connection } from "../live/Connection";
import { dial } from "../live/dial";
import { Watch } from "../live/Watch";
import { recall, remember } from "../offline/memory";
import type { Kept, Shelf } from "./Keeper";
import { ListSync } from "./ListSync";
import { start } from "./replica";

interface Circumstances {
  readonly account: string;
  readonly shelf: Shelf;
  /** Another tab's edits, to go on with. */
  readonly inherited?: Kept | undefined;
  /** The list is already being followed here. A socket has one subscription to a list, so this one needs its own. */
  readonly twin: boolean;
}

/** Joins a list to the server and to this browser's storage. */
export function startSync(address: ListAddress, { account, shelf, inherited, twin }: Circumstances): ListSync {
  const { incident, period, list } = address;
  const path = apiPath(incident, period, list);
  const copyKey = `${path}/copy`;
  const connection = twin ? new Connection(dial) : shared;
  const sync = new ListSync(
    address,
    {
      connection,
      overview: twin ? new Watch(connection, { incident, period }) : watchOf({ incident, period }),
      author: account,
      shelf,
      load: (at) => get(path + (at === undefined ? "" : `?at=${at}`)),
      recall: () => recall(copyKey),
      isAuthor: async () => (await get<Session>(sessionPath)).account?.id === account,
    },
    inherited,
  );
  sync.observe(() => {
    const { list: synced } = sync.state();
    if (twin || synced?.asOf !== null || synced.replica.astray || connection.status() !== "online") return;
    const { position, version, content } = synced.replica;
    const replica = start({ position, version, content });
    remember(copyKey, { replica, standing: synced.standing, time: new Date().toISOString() } satisfies Kept);
  });
  return sync;
}
