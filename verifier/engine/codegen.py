"""Writes a vetted formula tree as Python source.

No text of a rule file reaches the source: values go in as numbered constants, names as numbered slots.
"""

import itertools
from collections.abc import Callable
from functools import lru_cache, reduce
from typing import Any

from verifier.engine import values
from verifier.engine.functions import AGGREGATES, power
from verifier.engine.syntax import Expr

FAULTS = (ArithmeticError, ValueError, TypeError, AttributeError)


@lru_cache(maxsize=4096)
def item_fields(collection: str, suffix: str, count: int) -> tuple[tuple[str, values.Unknown], ...]:
    fields = (f"{collection}.{number}{suffix}" for number in range(1, count + 1))
    return tuple((field, values.Unknown((field,))) for field in fields)


_RUNTIME: dict[str, Any] = {
    "__builtins__": {},
    "range": range,
    "int": int,
    "str": str,
    "FAULTS": FAULTS,
    "NA": values.NOT_APPLICABLE,
    "VOIDS": values.VOIDS,
    "Unknown": values.Unknown,
    "item_fields": item_fields,
    "power": power,
    **{
        name: getattr(values, name)
        for name in ("at_most", "equal", "among", "negation", "conjunction", "disjunction", "undecided", "merged")
    },
}


class Writer:
    """`slot` gives the source that reads a slot's value."""

    def __init__(self, slot: Callable[[int], str]) -> None:
        self.slot = slot
        self.namespace = dict(_RUNTIME)
        self.numbers = itertools.count()
        self.collections: dict[str, int] = {}

    def compiled(self, source: str) -> Any:
        """The function `run` that the source defines."""
        exec(compile(source, "<rules>", "exec"), self.namespace)
        return self.namespace["run"]

    def constant(self, value: Any) -> str:
        if isinstance(value, float | bool):
            return f"({value!r})"
        name = f"K{next(self.numbers)}"
        self.namespace[name] = value
        return name

    def temporary(self) -> str:
        return f"t{next(self.numbers)}"

    def collection(self, name: str) -> int:
        """A list's number: `i0` is the current item of list 0, and `r0` its range."""
        return self.collections.setdefault(name, len(self.collections))

    def ranges(self) -> list[str]:
        return [f"r{n} = range(int(get({self.constant(name)}, 0)))" for name, n in self.collections.items()]

    def source(self, expr: Expr) -> str:
        op = expr.op
        if op == "constant":
            return self.constant(expr.value)
        if op == "name":
            node = expr.value
            if node.kind == "parameter":
                return self.constant(node.constant)
            return self.slot(node.slot) + (f"[i{self.collection(node.each)}]" if node.each else "")
        args = [self.source(arg) for arg in expr.args]
        match op:
            case "-" | "*" | "/" | "%":
                return f"({args[0]} {op} {args[1]})"
            case "+":
                # The unary plus refuses text, which could otherwise be doubled until memory runs out.
                numeric = any(arg.op in ("constant", "-", "/", "**", "+") for arg in expr.args)
                return f"({args[0]} + {'' if numeric else '+'}{args[1]})"
            case "**":
                exponent = expr.args[1].value if expr.args[1].op == "constant" else None
                whole = isinstance(exponent, float) and exponent.is_integer()
                return f"({args[0]} ** {args[1]})" if whole else f"power({args[0]}, {args[1]})"
            case "negative":
                return f"(-{args[0]})"
            case "<=" | "<" | ">=" | ">":
                return self._ordering(op, args[0], args[1])
            case "between":
                middle = self.temporary()
                above = self._ordering(expr.value[0], args[0], f"({middle} := {args[1]})")
                return f"conjunction({above}, {self._ordering(expr.value[1], middle, args[2])})"
            case "==" | "!=":
                test = f"equal({args[0]}, {args[1]})"
                return test if op == "==" else f"negation({test})"
            case "in":
                return f"among({args[0]}, {self.constant(expr.value)})"
            case "not":
                return f"negation({args[0]})"
            case "and" | "or":
                return reduce(lambda left, right: self._junction(op, left, right), args)
            case "if":
                t = self.temporary()
                return f"({args[1]} if ({t} := {args[0]}) is True else {args[2]} if {t} is False else undecided({t}))"
            case "given":
                return f"({args[0]}.__class__ not in VOIDS)"
            case "optional":
                t = self.temporary()
                return f"(NA if ({t} := {args[0]}).__class__ in VOIDS else {t})"
            case "first":
                return self._first(args)
            case "call":
                return f"{self.constant(expr.value[1])}({', '.join(args)})"
            case "table":
                return f"{self.constant(expr.value.constant.look_up)}({', '.join(args)})"
            case "aggregate":
                return f"{self.constant(AGGREGATES[expr.value])}(({', '.join(args)}))"
        return self._over_items(expr, args[0])

    def _ordering(self, op: str, left: str, right: str) -> str:
        # A clear margin decides at once; anything close, void or not finite goes to at_most.
        a, b, m = self.temporary(), self.temporary(), self.temporary()
        low, high = (a, b) if op in ("<=", ">") else (b, a)
        margin = f"-(({a} := {left}) - ({b} := {right}))" if low == a else f"({a} := {left}) - ({b} := {right})"
        clear = f"0.0 <= ({m} := {margin}) and {m} < 1e300"
        if op in ("<=", ">="):
            return f"(True if {clear} else at_most({low}, {high}))"
        return f"(False if {clear} else negation(at_most({low}, {high})))"

    def _junction(self, op: str, left: str, right: str) -> str:
        t = self.temporary()
        deciding, careful = ("False", "conjunction") if op == "and" else ("True", "disjunction")
        return f"({deciding} if ({t} := {left}) is {deciding} else {careful}({t}, {right}))"

    def _first(self, args: list[str]) -> str:
        names = [self.temporary() for _ in args]
        tries = (f"{t} if ({t} := {arg}).__class__ not in VOIDS else " for t, arg in zip(names, args, strict=True))
        return f"({''.join(tries)}{reduce(lambda left, right: f'merged({left}, {right})', names)})"

    def _over_items(self, expr: Expr, body: str) -> str:
        collection = str(expr.args[0].each)
        number = self.collection(collection)
        call = f"{self.constant(AGGREGATES[expr.value])}([{body} for i{number} in r{number}])"
        if expr.value in ("max", "min", "sum"):
            return f"({call} if r{number} else {self.constant(values.Unknown((collection,)))})"
        return call
