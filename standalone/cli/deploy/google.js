/** The few calls to the Drive and Apps Script APIs that a deployment needs. Each is made once: callers decide on repeats. */
import { GoogleError } from "./failures.js";
import { storedLogin } from "./login.js";

const FILES = "https://www.googleapis.com/drive/v3/files";
const PROJECTS = "https://script.googleapis.com/v1/projects";
const TIMEOUT_MS = 60_000;

/**
 * A file's name is free text, not a path, so it never touches the disk.
 * @typedef {{ name: string, type: string, source: string }} File
 */

/** @param {File} file */
export function isManifest({ name, type }) {
  return name === "appsscript" && type === "JSON";
}

/** As the script editor shows it. @param {File} file */
export function labelOf({ name, type }) {
  return `${name}.${type === "SERVER_JS" ? "gs" : type.toLowerCase()}`;
}

export class Google {
  client = storedLogin();

  /**
   * @param {string} name
   * @returns {Promise<string>} Its id.
   */
  async createSpreadsheet(name) {
    return (await this.request("POST", FILES, { name, mimeType: "application/vnd.google-apps.spreadsheet" })).id;
  }

  /**
   * @param {string} title
   * @param {string | undefined} parentId
   * @returns {Promise<string>} Its id.
   */
  async createScript(title, parentId) {
    return (await this.request("POST", PROJECTS, { title, parentId })).scriptId;
  }

  /**
   * @param {string} scriptId
   * @param {number} [version]
   * @returns {Promise<File[]>} In the order that they load.
   */
  async files(scriptId, version) {
    const query = version ? `?versionNumber=${version}` : "";
    const { files } = await this.request("GET", `${PROJECTS}/${scriptId}/content${query}`);
    // Every project has a manifest. To take a reply without one for an empty project would erase the real one.
    if (!Array.isArray(files)) throw new GoogleError({ message: "its reply held no files", response: { status: 502 } });
    return files.map(({ name, type, source = "" }) => ({ name, type, source }));
  }

  /**
   * Replaces the whole project.
   * @param {string} scriptId
   * @param {File[]} files
   */
  async setFiles(scriptId, files) {
    await this.request("PUT", `${PROJECTS}/${scriptId}/content`, { files });
  }

  /** The highest version's number, or 0. @param {string} scriptId */
  async latestVersion(scriptId) {
    let [latest, query] = [0, ""];
    do {
      const { versions = [], nextPageToken } = await this.request("GET", `${PROJECTS}/${scriptId}/versions${query}`);
      for (const { versionNumber } of versions) latest = Math.max(latest, versionNumber);
      query = nextPageToken ? `?pageToken=${encodeURIComponent(nextPageToken)}` : "";
    } while (query);
    return latest;
  }

  /**
   * @param {string} scriptId
   * @param {string} description
   * @returns {Promise<number>}
   */
  async createVersion(scriptId, description) {
    return (await this.request("POST", `${PROJECTS}/${scriptId}/versions`, { description })).versionNumber;
  }

  /**
   * @param {"GET" | "POST" | "PUT"} method
   * @param {string} url
   * @param {object} [data]
   * @returns {Promise<any>}
   */
  async request(method, url, data) {
    try {
      return (await this.client.request({ method, url, data, timeout: TIMEOUT_MS, retry: false })).data ?? {};
    } catch (error) {
      throw new GoogleError(error, method === "PUT");
    }
  }
}
