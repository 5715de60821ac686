import fc from "fast-check";
import { expect, test } from "vitest";
import type { Refusal } from "../api/problem";
import { findRow, recordOf, textAt, valueAt, type Place, type TextPath } from "../content/content";
import { replace } from "./edits";
import { ModelServer } from "./ModelServer";
import * as Replica from "./replica";
import { apply } from "./text/change";
import { setbacks, unsavedCount } from "./unsaved";

/** Row `r2` and line `s1` are added during the story, and written in before the server has heard of them. */
const TEXTS: TextPath[] = ["workAssignment", "resources/r1/siteSafety", "resources/r2/siteSafety"];
const PLACES: Place[] = [
  { field: "division" },
  { table: "resources", row: "r1", column: "siteLocation" },
  { table: "supplies", row: "s1", column: "description" },
];
const ADDED = [
  { type: "AddRow", table: "resources", row: "r2", cells: { attachment: "true" } },
  { type: "AddRow", table: "supplies", row: "s1", cells: { owner: "r2" } },
] as const;

let ids = 0;
const newId = () => `id-${ids++}`;

/** One editor and the network between them and the server, on which a test decides what arrives when. */
class Client {
  replica: Replica.Replica;
  /** What each text's editor holds: it hears only of typing and of shifts. */
  screens = recordOf(TEXTS, () => "");
  #upstream: Replica.Command[] = [];
  #refusals: [string, Refusal][] = [];
  #sent = new Set<string>();

  constructor(readonly server: ModelServer) {
    this.replica = Replica.start(server.snapshot());
  }

  step(next: Replica.Replica): void {
    for (const text of TEXTS) {
      const { shift } = Replica.typingIn(next, text);
      if (shift !== Replica.typingIn(this.replica, text).shift) this.screens[text] = apply(this.screens[text], shift);
    }
    // Through JSON, as if it had been stored.
    this.replica = JSON.parse(JSON.stringify(Replica.launch(next, newId))) as Replica.Replica;
    for (const command of Replica.inFlight(this.replica)) {
      if (!this.#sent.has(command.commandId)) this.#upstream.push(command);
      this.#sent.add(command.commandId);
    }
    const shown = Replica.shown(this.replica);
    expect(this.screens).toEqual(recordOf(TEXTS, (text) => textAt(shown, text)));
  }

  type(text: TextPath, from: number, to: number, insert: string): void {
    this.screens[text] = apply(this.screens[text], [{ from, to, insert }]);
    this.step(Replica.type(this.replica, text, [{ from, to, insert }]));
  }

  commandArrives(): void {
    const command = this.#upstream.shift();
    const refusal = command && this.server.decide(command);
    if (refusal) this.#refusals.push([command.commandId, refusal]);
  }

  eventArrives(): void {
    const event = this.server.log[this.replica.version];
    if (event) this.step(Replica.receive(this.replica, event));
  }

  refusalArrives(): void {
    const refused = this.#refusals.shift();
    if (refused) this.step(Replica.refuse(this.replica, ...refused));
  }

  reconnect(): void {
    this.#upstream = [];
    this.#refusals = [];
    this.#sent.clear();
    this.step(this.replica);
  }

  /** Stands by every refused edit. In a clash, the author adds their own characters to the other value. */
  insist(): void {
    this.step(Replica.openAt(this.replica, this.replica.version));
    for (const { id, edit, refusal } of setbacks(this.replica)) {
      if (refusal.code === "clash" && (edit.type === "ChangeCell" || edit.type === "ChangeField")) {
        const theirs = valueAt(this.replica.content, edit);
        const both = [...new Set(theirs + edit.value)].join("");
        this.step(Replica.edit(Replica.drop(this.replica, id), newId(), replace(edit, theirs, both)));
      } else {
        this.step(Replica.retry(this.replica, id, newId()));
      }
    }
  }
}

const kinds = ["type", "type", "erase", "cell", "up", "up", "event", "event", "refusal", "drop", "sign", "insist"];
const moves = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(2), fc.nat(), fc.nat(3), fc.nat(2)), {
  minLength: 20,
  maxLength: 150,
  size: "max",
});

test("any_interleaving_of_edits_drops_and_resends_converges_with_nothing_lost_or_doubled", () => {
  fc.assert(
    fc.property(moves, (script) => {
      const server = new ModelServer();
      const clients = [0, 1, 2].map(() => new Client(server));
      // Every typed character is a different one, so each can be accounted for.
      let code = 0x4e00;
      const fresh = () => String.fromCharCode(code++);
      const inTexts = TEXTS.map(() => new Set<string>());
      const inCells = PLACES.map(() => new Set<string>());

      for (const added of ADDED) clients[0]!.step(Replica.edit(clients[0]!.replica, newId(), added));

      for (const [kind, who, where, length, wanted] of script) {
        const client = clients[who]!;
        const which = ADDED.every((added) => findRow(Replica.shown(client.replica), added)) ? wanted : wanted % 2;
        const [text, inText] = [TEXTS[which]!, inTexts[which]!];
        const screen = client.screens[text];
        const from = where % (screen.length + 1);
        if (kind === "type" || kind === "erase") {
          const to = kind === "erase" ? Math.min(from + length, screen.length) : from;
          const insert = (kind === "type" ? fresh() : "") + (where % 2 ? fresh() : "");
          for (const erased of screen.slice(from, to)) inText.delete(erased);
          for (const typed of insert) inText.add(typed);
          client.type(text, from, to, insert);
        } else if (kind === "cell") {
          const [place, typed] = [PLACES[which]!, fresh()];
          const seen = valueAt(Replica.shown(client.replica), place);
          inCells[which]!.add(typed);
          client.step(Replica.edit(client.replica, newId(), replace(place, seen, seen + typed)));
        } else if (kind === "up") client.commandArrives();
        else if (kind === "event") client.eventArrives();
        else if (kind === "refusal") client.refusalArrives();
        else if (kind === "drop") client.reconnect();
        else if (kind === "insist") client.insist();
        else if (length === 0) server.sign();
      }

      const busy = ({ replica }: Client) => unsavedCount(replica) > 0 || replica.version < server.log.length;
      for (let round = 0; clients.some(busy); round++) {
        expect(round).toBeLessThan(500);
        for (const client of clients) {
          client.commandArrives();
          while (client.replica.version < server.log.length) client.eventArrives();
          client.refusalArrives();
          client.insist();
        }
      }

      for (const { replica } of clients) expect(Replica.shown(replica)).toEqual(server.content);
      TEXTS.forEach((text, i) => expect([...textAt(server.content, text)].sort()).toEqual([...inTexts[i]!].sort()));
      PLACES.forEach((place, i) => expect([...valueAt(server.content, place)].sort()).toEqual([...inCells[i]!]));
    }),
    { seed: 204, numRuns: 250 },
  );
}, 60_000);
