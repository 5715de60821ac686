export interface Account {
  id: string;
  username: string;
  name: string;
  administrator: boolean;
  disabled: boolean;
}

export interface Session {
  account: Account | null;
  setupNeeded: boolean;
}

/** Who did something, under the name that they had then. */
export interface Actor {
  id: string;
  name: string;
}

export interface Person extends Actor {
  username: string;
}

export interface ApiToken {
  id: string;
  name: string;
  created: string;
}
