/** Reads the login that clasp stores. The file is never written here: a renewed token lasts only for the run. */
import { readFileSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { OAuth2Client } from "google-auth-library";
import { deployLine } from "../lib/arguments.js";
import { Setback } from "./advice.js";

export function notLoggedIn() {
  return `You are not logged in to Google, or the login has expired. Log in with ${deployLine(["--login"])}.`;
}

export function storedLogin() {
  const store = readStore();
  const { clientId, clientSecret } = store?.oauth2ClientSettings ?? {};
  // The forms that clasp 3, 2 and 1 write.
  const login =
    store?.tokens?.default ??
    (store?.token ? { client_id: clientId, client_secret: clientSecret, ...store.token } : store);
  if (!login?.access_token && !login?.refresh_token) throw new Setback(notLoggedIn());
  const client = new OAuth2Client({ clientId: login.client_id, clientSecret: login.client_secret });
  client.setCredentials(login);
  return client;
}

function readStore() {
  const named = resolve(process.env.clasp_config_auth || homedir());
  try {
    return JSON.parse(readFileSync(statSync(named).isDirectory() ? join(named, ".clasprc.json") : named, "utf8"));
  } catch {
    return null;
  }
}
