/** The book services, in the order that they are asked. The first that has a book gives its details. */
import type { CellReader } from "../../engine/column.ts";
import type { Service } from "../service.ts";
import { koreanLibrary } from "./korean-library.ts";
import { openLibrary } from "./open-library.ts";

export const SERVICES: ((reader: CellReader) => Service)[] = [koreanLibrary, openLibrary];
