interface Room {
  address: { incident: string; period: string; list: string };
  /** A long text's name, or a row whose notes to type in. */
  places: string[];
  version: number;
  everyMs: number;
  forMs: number;
}

/**
 * Runs in a signed-in page. Each place gets a typist on a socket of their own, who sends every key as a command and
 * says where they are. They stop by themselves. `window.acknowledged` counts their keys.
 */
export function startTypists({ address: { incident, period, list }, places, version, everyMs, forMs }: Room) {
  const tally = Object.assign(window, { acknowledged: 0 });
  places.forEach((place, index) => {
    const socket = new WebSocket(`ws://${location.host}/api/live`);
    const send = (message: object) => socket.send(JSON.stringify({ incident, ...message }));
    const isRow = /^r\d/.test(place);
    let [typed, keys] = ["", 0];
    const key = () => {
      const insert = "Patrol the flank and mop up. "[keys++ % 29];
      const edit = isRow
        ? { type: "ChangeCell", table: "resources", row: place, column: "notes", previous: typed }
        : { type: `Change${place[0]!.toUpperCase()}${place.slice(1)}`, baseVersion: version };
      typed = typed.length < 60 ? typed + insert : "";
      const words = isRow ? { value: typed } : { changes: [{ from: 0, to: 0, insert }] };
      send({ type: "command", command: { commandId: `t${index}-${keys}`, period, list, ...edit, ...words } });
      const where = isRow ? { field: `resources/${place}/notes` } : { field: place, anchor: 0, head: 0, version };
      if (!isRow || keys === 1) send({ type: "presence", period, list, editor: `typist${index}`, ...where });
    };
    socket.onmessage = ({ data }) => {
      const message = JSON.parse(data);
      if (message.type !== "ack") return;
      version = Math.max(version, message.version);
      tally.acknowledged++;
    };
    socket.onopen = () =>
      setTimeout(
        () => setInterval(() => socket.readyState === socket.OPEN && key(), everyMs),
        (everyMs * index) / places.length,
      );
    setTimeout(() => socket.close(), forMs);
  });
}
