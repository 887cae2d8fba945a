"""What a Python user would write: rival.py IN OUT adds the ISBN-13 and a status for the third column.

It streams, which is openpyxl's quickest way. With --as-is it adds nothing, and so makes the benchmark's workbooks.
"""

import csv
import re
import sys

PATTERN = re.compile(r"(?:97[89][- ]?)?(?:\d[- ]?){9}[\dXx]")


def with_results(rows):
    from stdnum import isbn
    from stdnum.exceptions import ValidationError

    yield [*next(rows), "ISBN-13", "ISBN status"]
    for row in rows:
        found = PATTERN.search(str(row[2]))
        try:
            yield [*row, isbn.validate(found[0] if found else "", convert=True), "ok"]
        except ValidationError as error:
            yield [*row, "", type(error).__name__]


def read(path: str):
    if path.endswith(".csv"):
        return csv.reader(open(path, encoding="utf-8", newline=""))
    from openpyxl import load_workbook

    return load_workbook(path, read_only=True).active.iter_rows(values_only=True)


def write(path: str, rows) -> None:
    if path.endswith(".csv"):
        with open(path, "w", encoding="utf-8", newline="") as file:
            return csv.writer(file).writerows(rows)
    from openpyxl import Workbook

    workbook = Workbook(write_only=True)
    sheet = workbook.create_sheet()
    for row in rows:
        sheet.append(row)
    workbook.save(path)


rows = read(sys.argv[1])
write(sys.argv[2], rows if "--as-is" in sys.argv else with_results(rows))
