import { isRefusal, Problem } from "./problem";

type Method = "GET" | "POST" | "PATCH" | "DELETE";

export const sessionPath = "/api/session";

const signInEnded = new EventTarget();

/** Calls `listener` whenever the server may no longer know who is asking. */
export function onSignInEnded(listener: () => void): void {
  signInEnded.addEventListener("ended", listener);
}

export function reportSignInEnded(): void {
  signInEnded.dispatchEvent(new Event("ended"));
}

export function get<Answer>(path: string): Promise<Answer> {
  return request("GET", path);
}

/** Sends a Blob as it is and any other body as JSON. Rejects with a {@link Problem}. */
export async function request<Answer>(method: Method, path: string, body?: object): Promise<Answer> {
  return parse(await send(method, path, "application/json", body)) as Answer;
}

export function getText(path: string): Promise<string> {
  return send("GET", path, "text/plain");
}

async function send(method: Method, path: string, wanted: string, body?: object): Promise<string> {
  const headers = new Headers({ Accept: `${wanted}, application/problem+json` });
  if (method !== "GET") headers.set("X-XSRF-TOKEN", await forgeryToken());
  if (body) headers.set("Content-Type", body instanceof Blob ? "application/octet-stream" : "application/json");

  const { status, ok, text } = await exchange(path, {
    method,
    headers,
    body: body instanceof Blob ? body : JSON.stringify(body),
  });
  if (ok) return text;
  const answer = parse(text);
  if (status === 401 && path !== sessionPath) reportSignInEnded();
  throw new Problem(status, isRefusal(answer) ? answer : { code: "unexpected-answer", detail: "", args: { status } });
}

async function exchange(path: string, init: RequestInit) {
  try {
    const response = await fetch(path, init);
    return { status: response.status, ok: response.ok, text: await response.text() };
  } catch (cause) {
    throw new Problem(0, { code: "unreachable", detail: String(cause) });
  }
}

/** A proxy in front of the server may answer with a page of its own. */
function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

async function forgeryToken(): Promise<string> {
  const read = () => /(?:^|; )XSRF-TOKEN=([^;]+)/.exec(document.cookie)?.[1];
  if (read() === undefined) await get(sessionPath);
  return decodeURIComponent(read() ?? "");
}
