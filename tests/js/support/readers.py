"""Prints, as JSON, what two readers that owe nothing to our writer find in a workbook."""

import json
import sys
import zipfile

from openpyxl import load_workbook
from python_calamine import CalamineWorkbook


def described(sheet):
    return {
        "rows": list(sheet.iter_rows(values_only=True)),
        "formats": [[cell.number_format for cell in row] for row in sheet.iter_rows()],
        "links": {cell.coordinate: cell.hyperlink.target for row in sheet.iter_rows() for cell in row if cell.hyperlink},
        "hidden": [letter for letter, column in sheet.column_dimensions.items() if column.hidden],
        "filter": sheet.auto_filter.ref,
        "tables": [[table.ref, table.autoFilter and table.autoFilter.ref, table.column_names] for table in sheet.tables.values()],
    }


path = sys.argv[1]
assert zipfile.ZipFile(path).testzip() is None
strict = CalamineWorkbook.from_path(path)
found = {
    "sheets": {sheet.title: described(sheet) for sheet in load_workbook(path)},
    "calamine": {name: strict.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in strict.sheet_names},
}
print(json.dumps(found, default=lambda date: {"date": str(date)}))
