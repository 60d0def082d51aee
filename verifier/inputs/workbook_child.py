"""Reads a workbook from standard input in a process of its own, and pickles its sheets to standard output.

One cell in a far corner makes the reader claim memory for the whole rectangle, and abort. Here that harms nobody.
This file is run by its path, so that it does not pay for importing the package.
"""

import io
import pickle
import sys

TOO_MANY_CELLS = 3
_MEMORY = 700 * 1024 * 1024


def main(most_cells: int) -> int:
    from python_calamine import CalamineWorkbook

    if sys.platform == "linux":
        import resource

        allowed = resource.getrlimit(resource.RLIMIT_AS)[1]
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY if allowed < 0 else min(_MEMORY, allowed), allowed))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    workbook = CalamineWorkbook.from_filelike(io.BytesIO(sys.stdin.buffer.read()))
    sheets = []
    for name in workbook.sheet_names:
        sheet = workbook.get_sheet_by_name(name)
        most_cells -= (sheet.end[0] + 1) * (sheet.end[1] + 1) if sheet.end else 0
        if most_cells < 0:
            return TOO_MANY_CELLS
        sheets.append((name, sheet.to_python(skip_empty_area=False)))
    pickle.dump(sheets, sys.stdout.buffer)
    return 0


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1])))
