import type { Ack, Command } from "../../src/api/commands";
import { newId } from "../../src/api/ids";
import type { Role } from "../../src/api/incident";
import { apiPath } from "../../src/api/paths";
import type { Server } from "./server";

export const password = "correct horse battery";

/** Someone with an account, acting through the API to set the stage. */
export class Person {
  private token = "";

  private constructor(
    private readonly server: Server,
    readonly username: string,
    readonly name: string,
  ) {}

  static async withToken(server: Server, username: string, name: string) {
    const person = new Person(server, username, name);
    person.token = (
      await person.call<{ token: string }>("POST", "/api/tokens", { username, password, name: "tests" })
    ).token;
    return person;
  }

  /** Sends a Buffer as it is and any other body as JSON. Throws on a refusal. */
  async call<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const raw = Buffer.isBuffer(body);
    const response = await fetch(this.server.url + path, {
      method,
      headers: {
        "Content-Type": raw ? "application/octet-stream" : "application/json",
        ...(this.token && { Authorization: `Bearer ${this.token}` }),
      },
      body: raw ? new Uint8Array(body) : JSON.stringify(body),
    });
    const text = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
    return text ? JSON.parse(text) : undefined;
  }

  get<Answer>(path: string) {
    return this.call<Answer>("GET", path);
  }

  send(incident: string, command: Command) {
    return this.call<Ack>("POST", `${apiPath(incident)}/commands`, { commandId: newId(), ...command });
  }

  /** As an administrator. The username is made unique, because tests share a server. */
  async addPerson(name: string) {
    const username = `${name.split(" ")[0]}-${newId(6)}`.toLowerCase().replace(/[^a-z0-9]/g, "");
    await this.call("POST", "/api/users", { username, name, password });
    return Person.withToken(this.server, username, name);
  }

  /** As an administrator: opens an incident in America/Denver, and gives its id. */
  async openIncident(name: string, staff: [Person, Role][] = [], form = "fema") {
    const incident = newId(8);
    await this.send(incident, { type: "OpenIncident", name, timeZone: "America/Denver", form });
    for (const [{ username }, role] of staff) await this.send(incident, { type: "AssignRole", username, role });
    return incident;
  }
}
