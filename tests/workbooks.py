"""Rows as the bytes of a spreadsheet."""

import io

import openpyxl
import xlwt
from odf import opendocument, table, text


def _saved(book):
    book.save(content := io.BytesIO())
    return content.getvalue()


def xlsx(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    return _saved(book)


def xls(rows):
    sheet = (book := xlwt.Workbook()).add_sheet("lot")
    for r, row in enumerate(rows):
        for c, cell in enumerate(row):
            sheet.write(r, c, cell)
    return _saved(book)


def ods(rows):
    book = opendocument.OpenDocumentSpreadsheet()
    book.spreadsheet.addElement(sheet := table.Table(name="lot"))
    for row in rows:
        sheet.addElement(line := table.TableRow())
        for value in row or [""]:
            typed = {"valuetype": "string"} if isinstance(value, str) else {"valuetype": "float", "value": value}
            line.addElement(cell := table.TableCell(**typed))
            cell.addElement(text.P(text=str(value)))
    return _saved(book)


WRITERS = {"xlsx": xlsx, "xls": xls, "ods": ods}
