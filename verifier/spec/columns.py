"""Which field a column's heading means: by its path, its drawing symbol, or its label in any language."""

import csv
import re
from functools import cache, lru_cache
from typing import NamedTuple

from verifier.language import LANGUAGES, language, msg
from verifier.resources import PACKAGE
from verifier.spec.fields import Number
from verifier.spec.types import general, leaves
from verifier.spec.units import ALL_UNITS, unit_key

CASE_IS_LOST = msg("Letter case no longer tells d (wire) from D (mean diameter). Name the column in words.")
_TOLERANCE = re.compile(
    r"(?:^|(?<=[\s(]))(?:tol|toll|tolerance|tolleranza|toleranz)(?![a-z])\.?\s*(\+/-|[±+-](?!\w))?|±|\+/-",
    re.IGNORECASE,
)
_DETAIL = re.compile(r"\.(plus|minus|nominal|grade|cpk|tolerance)$", re.IGNORECASE)
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "à": "a", "è": "e", "é": "e", "ì": "i", "ò": "o", "ù": "u"})


class Heading(NamedTuple):
    # Such as `loads.2.force`.
    path: str
    unit: str = ""
    # "tolerance", "plus", "minus", "grade" or "cpk" for a column that adds to another.
    detail: str = ""
    # The symbol, if it was the only clue.
    symbol: str = ""


def name_key(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold().translate(_UMLAUTS))


def is_unit(text: str) -> bool:
    return unit_key(text.strip("[]() ").replace(" per ", "/")) in ALL_UNITS


@cache
def _names(spring_type: str) -> tuple[dict[str, str], dict[str, str]]:
    """General paths by the key of a label, and by symbol."""
    fields, labels = leaves(spring_type), dict[str, str]()
    for path, field, _ in fields.values():
        labels |= {name_key(language(code)(field.label)): path for code in LANGUAGES}
    with (PACKAGE / "spec" / "labels.csv").open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            path = {"material": "material.name"}.get(row["field"], row["field"].replace(".1.", ".*."))
            if path in fields:
                labels[name_key(row["label"])] = path
    labels |= {name_key(path): path for path in fields} | {"material": "material.name"}
    # A bare `angle` is the load's, as in a result's `angle[1]`.
    for path in sorted(fields, key=lambda path: not path.startswith("loads")):
        labels.setdefault(name_key(path.replace(".*", "").rpartition(".")[2]), path)
    return labels, {leaf.field.symbol: leaf.path for leaf in fields.values() if leaf.field.symbol}


def _numbered(path: str | None, number: str) -> str | None:
    if path is None or ("*" not in path and number) or len(number) > 3 or number.startswith("0"):
        return None
    return path.replace("*", number or "1")


def _by_symbol(text: str, spring_type: str) -> str | None:
    symbols = _names(spring_type)[1]
    text = text.replace(" ", "").removeprefix("Ø").removeprefix("ø")
    for symbol, number in ((text, ""), (text.rstrip("0123456789"), text[len(text.rstrip("0123456789")) :])):
        alike = [path for known, path in symbols.items() if known.casefold() == symbol.casefold()]
        if path := _numbered(symbols.get(symbol) or (alike[0] if len(alike) == 1 else None), number):
            return path
    return None


def _by_label(text: str, spring_type: str) -> str | None:
    labels, key = _names(spring_type)[0], name_key(text)
    if key in labels:
        return _numbered(labels[key], "")
    number = re.search(r"\d+", key)
    return _numbered(labels.get(key.replace(number[0], "", 1)), number[0]) if number else None


def _field(text: str, spring_type: str) -> tuple[str, str] | None:
    if path := _by_symbol(text, spring_type):
        return path, text
    if path := _by_label(text, spring_type):
        return path, ""
    words = re.sub(r"[(),:]", " ", text).split()
    for label, symbol in ((words[:-1], words[-1]), (words[1:], words[0])) if len(words) > 1 else ():
        path = _by_label(" ".join(label), spring_type)
        # The words decide the field. The symbol gives the item's number, and must not be another word.
        if path and re.fullmatch(r"[^\W\d]{1,2}\d{0,3}|Ø", symbol) and symbol.casefold() not in ("ok", "no", "nr"):
            number = re.search(r"[1-9]\d*$", symbol)
            return (re.sub(r"\.1(?=\.|$)", f".{number[0]}", path) if number else path), ""
    return None


def _readings(text: str) -> list[tuple[str, str]]:
    """The heading whole, then each way to split a unit off its end."""
    bracketed = re.fullmatch(r"(.*?)\s*(?:\[([^\]]*)\]|\(([^)]*)\))\s*", text)
    readings = [(text, "")]
    if bracketed and (bracketed[2] is not None or is_unit(bracketed[3])):
        unit = bracketed[2] or bracketed[3] or ""
        if not unit.isdigit():
            return [(bracketed[1], "" if unit in "-–" else unit)]
    for gap in re.finditer(r"\s+in\s+|\s*[/,]\s*|\s+", text):
        if is_unit(text[gap.end() :]):
            readings.insert(-1, (text[: gap.start()], text[gap.end() :].replace(" per ", "/")))
    return readings


@lru_cache(maxsize=4096)
def heading(text: str, spring_type: str) -> Heading | None:
    text = " ".join(text.split())
    if len(text) > 100:
        return None
    if text.casefold().startswith("custom."):
        return Heading("custom." + text[7:].casefold())
    for name, unit in _readings(text.partition("@")[0].replace("_", " ").strip()):
        if _field(name, spring_type) is None and (mark := _DETAIL.search(name) or _TOLERANCE.search(name)):
            detail = mark[1].lower() if mark.re is _DETAIL else {"+": "plus", "-": "minus"}.get(mark[1], "tolerance")
            name = (name[: mark.start()] + name[mark.end() :]).strip(" ()")
        else:
            detail = ""
        if found := _field(name, spring_type):
            takes_unit = isinstance(leaves(spring_type)[general(found[0])].field, Number)
            if takes_unit or not ((unit and is_unit(unit)) or detail):
                return Heading(found[0], unit if takes_unit else "", detail.replace("nominal", ""), found[1])
    return None


def case_is_lost(headings: list[Heading], spring_type: str) -> bool:
    """Whether a lone d or D stands among symbols that were all put into one case."""
    symbols = [found.symbol for found in headings if found.symbol and not found.detail]
    lone = [symbol for symbol in symbols if symbol in ("d", "D")]
    written = [re.sub(r"[1-9]\d*$", "", symbol) for symbol in symbols]
    folded = [
        symbol
        for symbol in written
        if symbol not in _names(spring_type)[1] and f"{symbol}1" not in _names(spring_type)[1]
    ]
    one_case = all(map(str.isupper, written)) or all(map(str.islower, written))
    return (
        bool(lone)
        and "mean_diameter" in leaves(spring_type)
        and (len(lone) > len(set(lone)) or bool(folded and one_case))
    )
