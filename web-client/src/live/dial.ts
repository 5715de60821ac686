/** Opens a socket to the server that sent this page. */
export const dial = (path = "/api/live") =>
  new WebSocket(`${location.protocol === "https:" ? "wss" : "ws"}://${location.host}${path}`);
