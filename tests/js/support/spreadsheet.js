/** The stand-in for SpreadsheetApp. `book.js` has its switches, and queues what is listed under `writes`. */
import { contains, Grid, overlap, parseA1, toA1 } from "./grid.js";

/** Lets the stand-in find its own object behind one it handed out. */
export const INNER = Symbol("inner");

export function application(book) {
  const named = (name) => book.grids.find((grid) => grid.name.toLowerCase() === name.toLowerCase());
  const spreadsheet = book.service("Spreadsheet", {
    toast(message, _title, seconds) {
      if (book.toastThrows) throw new Error("Cannot call SpreadsheetApp.showNotification() from this context.");
      book.toasts.push(message);
      if (seconds === -1) book.lastingToasts.push(message);
    },
    getSpreadsheetLocale: () => book.sheetLocale,
    reads: {
      getSheets: () => book.grids.map(sheet),
      getSheetByName: (name) => (named(name) ? sheet(named(name)) : null),
    },
    createTextFinder: (text) => textFinder(book, text),
    insertSheet(name) {
      const grid = new Grid(book, name);
      const insert = () => {
        if (named(name)) throw new Error(`A sheet with the name "${name}" already exists.`);
        book.claim(26_000);
        book.grids.push(grid);
      };
      book.call("insertSheet", "write", insert);
      return sheet(grid);
    },
    writes: {
      deleteSheet(doomed) {
        if (!book.grids.includes(doomed[INNER])) throw new Error("The sheet was not found.");
        book.grids.splice(book.grids.indexOf(doomed[INNER]), 1);
      },
    },
  });
  const selected = (area) => (book.selectsHiddenRows ? [area] : book.grid.stretchesInSight(area));
  const getRanges = () => book.selection.flatMap(selected).map((area) => range(book.grid, area));
  return book.service("SpreadsheetApp", {
    getUi: () => ui(book),
    getActiveSpreadsheet: () => spreadsheet,
    SheetType: { GRID: "GRID", OBJECT: "OBJECT", DATASOURCE: "DATASOURCE" },
    getCurrentCell: () => (book.cursor ? range(book.grid, { ...book.cursor, height: 1, width: 1 }) : null),
    getActiveSheet: () => sheet(book.grid),
    getActiveRangeList: () => (book.selection.length ? book.service("RangeList", { getRanges }) : null),
    newFilterCriteria: () => builder(book, "FilterCriteriaBuilder", "setHiddenValues"),
    newDataValidation: () => builder(book, "DataValidationBuilder", "requireNumberEqualTo", { setAllowInvalid() {} }),
    reads: { flush() {} },
  });
}

function textFinder(book, text) {
  let searched = "value";
  const holdsText = (cell) => String(cell?.[searched]).toLowerCase().includes(text.toLowerCase());
  return book.service("TextFinder", {
    matchFormulaText(isOn) {
      searched = isOn ? "formula" : "value";
    },
    reads: { findNext: () => (book.grids.some((grid) => grid.columns.flat().some(holdsText)) ? {} : null) },
  });
}

function builder(book, type, method, others) {
  const built = {};
  return book.service(type, {
    [method]: (value) => void Object.assign(built, { value }),
    build: () => built,
    ...others,
  });
}

function ui(book) {
  const menu = (caption) => {
    const items = {};
    return book.service("Menu", {
      addItem: (label, handler) => void Object.assign(items, { [label]: handler }),
      addSeparator() {},
      addToUi: () => void book.menus.push({ caption, items }),
    });
  };
  return book.service("Ui", {
    ButtonSet: { OK: "OK", OK_CANCEL: "OK_CANCEL", YES_NO: "YES_NO" },
    Button: { OK: "OK", YES: "YES" },
    alert(_title, message, buttons) {
      if (book.lockHolder === book) book.lockHolder = null;
      (buttons === "YES_NO" ? book.questions : book.alerts).push(message);
      return buttons === "YES_NO" ? (book.answers.shift() ?? book.answer) : "OK";
    },
    prompt() {
      if (!book.allowsPrompt) throw new Error("Specified permissions are not sufficient to call Ui.prompt.");
      return book.service("PromptResponse", {
        getSelectedButton: () => (book.typed === null ? "CANCEL" : "OK"),
        getResponseText: () => book.typed ?? "",
      });
    },
    createMenu: menu,
    createAddonMenu: () => menu("add-on"),
  });
}

function sheet(grid) {
  const { book } = grid;
  const resize = (rows) => {
    book.claim(rows * grid.maxColumns);
    grid.maxRows += rows;
  };
  const withCells = () => {
    if (grid.sheetType !== "GRID" && book.chartSheetThrows)
      throw new Error(`The action is not supported for ${grid.sheetType} sheet.`);
    return book.seen(grid);
  };
  return book.service("Sheet", {
    [INNER]: grid,
    getSheetId: () => grid.id,
    getRange: (row, column, height = 1, width = 1) =>
      range(grid, typeof row === "string" ? wholeLines(grid, row) : { row, column, height, width }),
    getRangeList(addresses) {
      const setAll = (values) => {
        for (const address of addresses) grid.assign(parseA1(address), () => values);
      };
      const untyped = (values) => {
        if (addresses.some((address) => grid.typedAreas().some((typed) => overlap(typed, parseA1(address))))) {
          throw new Error("This operation is not allowed on cells in typed columns.");
        }
        setAll(values);
      };
      return book.service("RangeList", {
        writes: {
          setNumberFormat: (format) => untyped({ format }),
          clearDataValidations: () => untyped({ rejects: undefined }),
          setBackground: (background) => setAll({ background }),
          clearContent: () => setAll({ value: "", formula: undefined }),
        },
      });
    },
    reads: {
      getName: () => grid.name,
      getType: () => grid.sheetType,
      isRowHiddenByFilter: (row) => grid.isFilteredOut(row),
      getLastRow: () => withCells().lastRow,
      getLastColumn: () =>
        withCells().columns.findLastIndex((cells) =>
          cells?.some((cell) => cell?.formula || (cell?.value ?? "") !== ""),
        ),
      getMaxRows: () => withCells().maxRows,
      getMaxColumns: () => withCells().maxColumns,
      getFilter: () => grid.filter && filter(grid),
    },
    writes: {
      insertColumnAfter: (column) => grid.insertColumnsAfter(column, 1),
      insertColumnsAfter: (column, count) => grid.insertColumnsAfter(column, count),
      deleteColumn: (column) => grid.deleteColumns(column, 1),
      deleteColumns: (column, count) => grid.deleteColumns(column, count),
      insertRowsAfter: (_row, count) => resize(count),
      deleteRows: (_row, count) => resize(-count),
      setColumnWidth() {},
      hideColumns: (column) => void Object.assign(grid.cell(1, column), { isHidden: true }),
      showColumns(column, count) {
        for (let i = 0; i < count; i++) delete grid.cell(1, column + i).isHidden;
      },
    },
  });
}

/** Such as "1:3" or "J:J". */
function wholeLines(grid, a1) {
  const [first, last] = a1.split(":");
  if (Number(first)) return { row: Number(first), column: 1, height: last - first + 1, width: grid.maxColumns };
  return parseA1(`${first}1:${last}${grid.maxRows}`);
}

function filter(grid) {
  return grid.book.service("Filter", {
    reads: { getRange: () => range(grid, { ...grid.filter.area }) },
    writes: {
      setColumnFilterCriteria(column, { value }) {
        if (grid.book.protectsFilter && grid === grid.book.grid)
          throw new Error("You may not edit a protected object.");
        grid.filter.criteria.set(column, [...value]);
      },
    },
  });
}

export function range(grid, area) {
  const { book } = grid;
  const { row, column, height, width } = area;
  if (Math.min(row, column, height, width) < 1) throw new Error("The range must have at least one cell.");
  const inside = (methods) =>
    Object.fromEntries(
      Object.entries(methods).map(([name, method]) => [
        name,
        (...args) => {
          if (row + height - 1 > grid.maxRows || column + width - 1 > grid.maxColumns) {
            throw new Error("The coordinates of the range are outside the dimensions of the sheet.");
          }
          if (/^get(Values|Notes|Formulas|Backgrounds)$/.test(name)) book.cellsRead += height * width;
          return method(...args);
        },
      ]),
    );
  const values = () =>
    grid.map(area, (r, c) => {
      const value = book.seen(grid).value(r, c);
      return value instanceof Error ? value.message : value;
    });
  const read = (key) => () => grid.map(area, (r, c) => book.seen(grid).columns[c]?.[r]?.[key] ?? "");
  const sized = (rows) => {
    if (rows.length !== height || rows.some((cells) => cells.length !== width)) {
      throw new Error("The data does not match the size of the range.");
    }
    return rows;
  };
  const setAll = (key) => (value) => grid.assign(area, () => ({ [key]: value }));
  const setEach = (key) => (rows) => sized(rows) && grid.assign(area, (i, j) => ({ [key]: rows[i][j] }));
  const untyped = (message, write) => (value) => {
    if (grid.typedAreas().some((typed) => overlap(typed, area))) throw new Error(message);
    write(value);
  };
  const noFormat = "You can't set the number format of cells in a typed column.";
  const typeAll = (input) =>
    grid.typeRows(
      area,
      grid.map(area, () => input),
    );
  const merges = () => grid.merges.filter((merge) => overlap(merge, area));
  return book.service("Range", {
    getSheet: () => sheet(grid),
    getRow: () => row,
    getColumn: () => column,
    getLastRow: () => row + height - 1,
    getLastColumn: () => column + width - 1,
    getNumRows: () => height,
    getNumColumns: () => width,
    getA1Notation: () => toA1(area),
    reads: inside({
      canEdit: () => !grid.locked.some((locked) => overlap(locked, area)),
      getMergedRanges: () => merges().map((merge) => range(grid, { ...merge })),
      getValue: () => values()[0][0],
      getValues: values,
      getDisplayValues: () =>
        values().map((cells) =>
          cells.map((value) =>
            value instanceof Date ? value.toISOString().slice(0, 10) : String(value).toUpperCase(),
          ),
        ),
      isBlank: () => values().every((cells) => cells.join("") === ""),
      getFormulas: read("formula"),
      getNotes: read("note"),
      getNumberFormat: () => read("format")()[0][0],
      getBackground: () => read("background")()[0][0] || "#ffffff",
      getBackgrounds: () => read("background")().map((cells) => cells.map((colour) => colour || "#ffffff")),
      getDataValidation: () => read("rejects")()[0][0] || null,
      getDeveloperMetadata: () => grid.cell(1, column).metadata ?? [],
      createFilter() {
        grid.filter = { area: { ...area }, criteria: new Map() };
        return filter(grid);
      },
    }),
    writes: inside({
      breakApart() {
        if (!book.breaksPartOfMerge && merges().some((merge) => !contains(area, merge))) {
          throw new Error("You must select all cells in a merged range to merge or unmerge them.");
        }
        grid.merges = grid.merges.filter((merge) => !overlap(merge, area));
      },
      setValue: typeAll,
      setValues: (rows) => grid.typeRows(area, sized(rows)),
      addDeveloperMetadata: (key) => void Object.assign(grid.cell(1, column), { metadata: [key] }),
      setNote: setAll("note"),
      setNotes: setEach("note"),
      setDataValidation: () => setAll("rejects")(true),
      clearDataValidations: untyped("This operation is not allowed on cells in typed columns.", setAll("rejects")),
      setNumberFormat: untyped(noFormat, setAll("format")),
      setNumberFormats: untyped(noFormat, setEach("format")),
      setHorizontalAlignment: setAll("alignment"),
      setBackground: setAll("background"),
      setFontWeights: setEach("weight"),
    }),
  });
}
