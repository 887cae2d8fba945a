/** Stand-ins for the services other than SpreadsheetApp. Only the lookup edition is given the network. */
import { INNER } from "./spreadsheet.js";

export function otherServices(book) {
  const Session = book.service("Session", { getActiveUserLocale: () => book.userLocale });
  const lock = book.service("Lock", {
    tryLock(ms) {
      if (book.lockHolder && book.lockHolder !== book) book.now += ms;
      book.lockHolder ??= book;
      return book.lockHolder === book;
    },
    releaseLock() {
      if (book.queue.length > 0 && !/\d/.test(book.edition))
        book.misuse.push("The lock was released with writes still queued.");
      if (book.lockHolder === book) book.lockHolder = null;
    },
  });
  const LockService = book.service("LockService", { getDocumentLock: () => lock });
  if (book.edition === "plain") return { Session, LockService };
  const store = (values) =>
    book.service("Properties", {
      getProperty: (name) => values.get(name) ?? null,
      setProperty: (name, value) => void values.set(name, value),
      deleteProperty: (name) => void values.delete(name),
    });
  const fetch = (url, options, at) => {
    book.requests.push({ url: new URL(url), options, at });
    const { status = 200, body } = book.serve(new URL(url));
    if (status >= 400 && !options?.muteHttpExceptions) throw new Error(`Request failed for ${url}`);
    const text = typeof body === "string" ? body : JSON.stringify(body);
    return book.service("HTTPResponse", { getResponseCode: () => status, getContentText: () => text });
  };
  /** Requests that are sent together take as long as one. */
  const together = (requests) => {
    const at = book.now;
    book.now += book.replyMs;
    return requests.map(({ url, ...options }) => fetch(url, options, at));
  };
  return {
    Session,
    LockService,
    PropertiesService: book.service("PropertiesService", {
      getUserProperties: () => store(book.properties),
      getDocumentProperties: () => store(book.documentProperties),
    }),
    ScriptApp: scriptApp(book),
    Utilities: book.service("Utilities", {
      sleep(ms) {
        book.now += ms;
      },
    }),
    UrlFetchApp: book.service("UrlFetchApp", {
      fetch: (url, options) => together([{ url, ...options }])[0],
      fetchAll: together,
    }),
  };
}

function scriptApp(book) {
  const needScope = () => {
    if (book.withheld.includes("scriptapp")) throw new Error("You do not have permission: script.scriptapp");
  };
  return book.service("ScriptApp", {
    AuthMode: { FULL: "FULL" },
    requireScopes(_mode, scopes) {
      book.required.push(...scopes);
      const isWithheld = book.withheld.some((name) => scopes.some((scope) => scope.endsWith(name)));
      if (book.asksForScopes && isWithheld) throw new Error("Authorization is required");
    },
    getAuthorizationInfo() {
      const granted = ["external_request", "scriptapp"].filter((name) => !book.withheld.includes(name));
      const getAuthorizedScopes = () => granted.map((name) => `https://www.googleapis.com/auth/script.${name}`);
      return book.service("AuthorizationInfo", { getAuthorizedScopes });
    },
    getUserTriggers() {
      needScope();
      const mine = book.triggers.filter(({ user }) => user === book.user);
      return mine.map((each) => book.service("Trigger", { [INNER]: each, getHandlerFunction: () => each.handler }));
    },
    deleteTrigger: (trigger) => void book.triggers.splice(book.triggers.indexOf(trigger[INNER]), 1),
    newTrigger(handler) {
      const create = () => {
        needScope();
        if (!book.currentOnlyMakesTriggers) throw new Error("Specified permissions are not sufficient: spreadsheets");
        book.triggers.push({ user: book.user, handler });
      };
      const forSpreadsheet = () => book.service("SpreadsheetTriggerBuilder", { onEdit() {}, create });
      return book.service("TriggerBuilder", { forSpreadsheet });
    },
  });
}
