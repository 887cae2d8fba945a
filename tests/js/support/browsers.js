/** Drives Chromium, Firefox and WebKit alike, with real keys and the real clipboard. */
import { spawn } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer from "puppeteer-core";
import { findBrowser, findProgram, PAGE_ADDRESS } from "../../../scripts/browser.js";

const CONTROL = "\uE009";

/** Gives the first truthy result. */
export async function until(ask) {
  for (let tries = 0; tries < 600; tries++) {
    const answer = await ask();
    if (answer) return answer;
    await sleep(100);
  }
  throw new Error(`Still waiting for ${ask}`);
}

async function withPuppeteer(options) {
  const browser = await puppeteer.launch(options);
  const page = await browser.newPage();
  await page.goto(PAGE_ADDRESS);
  return {
    run: (task, ...args) => page.evaluate(task, ...args),
    click: (selector) => page.click(selector),
    upload: async (selector, path) => (await page.$(selector)).uploadFile(path),
    async pressWithControl(key) {
      await page.keyboard.down("Control");
      await page.keyboard.press(key);
      await page.keyboard.up("Control");
    },
    close: () => browser.close(),
  };
}

function miniBrowser() {
  const folders = existsSync("/usr/lib") ? readdirSync("/usr/lib") : [];
  const paths = folders.flatMap((name) =>
    ["4.1", "4.0"].map((version) => `/usr/lib/${name}/webkit2gtk-${version}/MiniBrowser`),
  );
  return findProgram(["WebKitWebDriver"]) && findProgram(["xvfb-run"]) && paths.find(existsSync);
}

function freePort() {
  const server = createServer();
  return new Promise((resolve) =>
    server.listen(0, "127.0.0.1", () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    }),
  );
}

/** WebKit saves downloads in the home folder. */
async function withWebDriver(binary, folder) {
  const port = await freePort();
  const env = { ...process.env, HOME: folder, LANG: "C.UTF-8" };
  const driver = spawn("xvfb-run", ["-a", "-s", "-screen 0 1400x1200x24", "WebKitWebDriver", `--port=${port}`], {
    env,
    stdio: "ignore",
    detached: true,
  });
  const send = async (path, body, method = "POST") => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  };
  await until(() => send("/status", undefined, "GET").catch(() => false));
  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  const session = `/session/${(await send("/session", { capabilities })).sessionId}`;
  const find = async (value) => Object.values(await send(`${session}/element`, { using: "css selector", value }))[0];
  await send(`${session}/url`, { url: PAGE_ADDRESS });
  return {
    run: (task, ...args) => send(`${session}/execute/sync`, { script: `return (${task})(...arguments)`, args }),
    click: async (selector) => send(`${session}/element/${await find(selector)}/click`, {}),
    upload: async (selector, text) => send(`${session}/element/${await find(selector)}/value`, { text }),
    pressWithControl(key) {
      const actions = [
        ["keyDown", CONTROL],
        ["keyDown", key],
        ["keyUp", key],
        ["keyUp", CONTROL],
      ].map(([type, value]) => ({ type, value }));
      return send(`${session}/actions`, { actions: [{ type: "key", id: "keyboard", actions }] });
    },
    close: () => send(session, undefined, "DELETE").finally(() => process.kill(-driver.pid)),
  };
}

/** Each one's program, if it is installed, and how to open the page in it so that downloads go into a folder. */
export const BROWSERS = {
  Chromium: {
    program: findBrowser(),
    open: (executablePath, downloadPath) =>
      withPuppeteer({
        executablePath,
        downloadBehavior: { policy: "allow", downloadPath },
        args: ["--disable-gpu", "--disable-quic", "--lang=en", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
      }),
  },
  Firefox: {
    program: findProgram(["firefox-esr", "firefox"]),
    open: (executablePath, folder) =>
      withPuppeteer({
        browser: "firefox",
        executablePath,
        extraPrefsFirefox: {
          "browser.download.folderList": 2,
          "browser.download.dir": folder,
          "browser.download.alwaysOpenPanel": false,
          "network.dns.disabled": true,
        },
      }),
  },
  WebKit: { program: miniBrowser(), open: withWebDriver },
};

/** The path of a download, once it is whole. */
export function downloadIn(folder, name) {
  const isPartial = (each) => /\.(part|crdownload|wkdownload)$/.test(each);
  return until(() => {
    const names = readdirSync(folder, { recursive: true });
    const found = names.find((each) => each.endsWith(name));
    return found && !names.some(isPartial) && join(folder, found);
  });
}
