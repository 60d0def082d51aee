"""The chosen rule sets for one subject, compiled once into one function."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from verifier.engine.codegen import FAULTS, Writer
from verifier.engine.functions import Function
from verifier.engine.linker import Linker, Vocabulary
from verifier.engine.names import Names
from verifier.engine.nodes import NOT_APPLYING, Node
from verifier.engine.ruleset import RuleSet
from verifier.engine.syntax import Expr
from verifier.engine.values import Unknown
from verifier.language import Message, msg

# Flat: `service.cycles`, `loads.1.force`. A list's own name holds its length.
Facts = Mapping[str, Any]
Values = Sequence[Any]


class Slot(NamedTuple):
    """One check, for one item if it runs over a list."""

    check: Node
    item: int | None
    mandatory: bool
    # Whether its passing shows that something was judged: the always-running sets alone prove nothing.
    counts: bool


def _incalculable(title: str) -> Unknown:
    return Unknown(reasons=(msg("{name} cannot be calculated from these values.", name=Message(title)),))


class Program:
    """`base` sets lend their names without a prefix; `always` and `chosen` sets judge.

    Of `changing` sets only the changes to other sets count. `only_what_is_used` leaves out the base's other figures.
    """

    def __init__(
        self,
        subject: str,
        vocabulary: Vocabulary,
        *,
        chosen: Sequence[RuleSet],
        always: Sequence[RuleSet] = (),
        base: Sequence[RuleSet] = (),
        find: Callable[[str], RuleSet | None] = lambda _: None,
        functions: Mapping[str, Function] | None = None,
        only_what_is_used: bool = False,
        changing: Sequence[RuleSet] = (),
    ) -> None:
        self.subject, self.chosen = subject, chosen
        self.judging = list(dict.fromkeys([*always, *chosen]))
        self.names = Names(subject, base, [*self.judging, *changing], find)
        linker = Linker(self.names, vocabulary, functions or {})
        for rule_set in self.judging if only_what_is_used else (*base, *self.judging):
            linker.link_set(rule_set)
        self.nodes = list(linker.linked)
        self.values = linker.values
        self.supporting = [s for s in self.names.sets.values() if s not in self.judging]
        self.checks = [node for node in self.nodes if node.kind == "check"]
        self.candidates = {node.text("field"): node.candidates for node in self.values if node.candidates}
        self.by_id = {node.id: node for node in self.values if node.kind == "quantity"}
        self._lists = tuple({check.each: None for check in self.checks if check.each})
        self._layouts: dict[tuple[Any, ...], list[Slot]] = {}
        self._formulas: dict[int, tuple[Expr, Callable[..., Any]]] = {}
        self.run: Callable[[Facts], tuple[Values, list[Any]]] = self._compile()

    def layout(self, facts: Facts) -> list[Slot]:
        """Which check each of `run`'s statuses belongs to."""
        counts = (*map(facts.get, self._lists),)
        if counts not in self._layouts:
            self._layouts[counts] = [
                Slot(check, item, check.mandatory, check.mandatory and check.rule_set in self.chosen)
                for check in self.checks
                for item in items(check.each, facts)
            ]
        return self._layouts[counts]

    def evaluate(self, expr: Expr, facts: Facts, values: Values, item: int | None = None) -> Any:
        """Any part of a formula, from the values of a run. Explanations use this; verdicts do not."""
        if expr.op == "constant":
            return expr.value
        if expr.op == "name":
            node = expr.value
            return (
                node.constant
                if node.kind == "parameter"
                else values[node.slot][item]
                if node.each
                else values[node.slot]
            )
        if id(expr) not in self._formulas:
            writer = Writer(lambda slot: f"values[{slot}]")
            body = writer.formula(expr)
            current = [f"i{writer.collection(expr.each)} = item"] if expr.each else []
            lines = ["def run(get, values, item):", *writer.ranges(), *current, f"return {body}"]
            self._formulas[id(expr)] = (expr, writer.compiled("\n ".join(lines)))  # holding expr keeps its id unique
        try:
            return self._formulas[id(expr)][1](facts.get, values, item)
        except FAULTS:
            return _incalculable("…")

    def _compile(self) -> Any:
        writer = Writer(lambda slot: f"v{slot}")
        body: list[str] = []
        for node in self.values:
            body += _input(writer, node) if node.kind == "input" else _quantity(writer, node)
        body.append("statuses = []")
        for check in self.checks:
            body += _each_item(
                writer, check, f"statuses.append({writer.constant(NOT_APPLYING)} if (s := {{}}) is NA else s)"
            )
        body.append(f"return ({''.join(f'v{node.slot}, ' for node in self.values)}), statuses")
        return writer.compiled("\n ".join(["def run(facts):", "get = facts.get", *writer.ranges(), *body]))


def items(collection: str | None, facts: Facts) -> Sequence[int | None]:
    return range(int(facts.get(collection, 0))) if collection else (None,)


def _each_item(writer: Writer, node: Node, statement: str, condition: str = "") -> list[str]:
    assert node.expr is not None
    lines = [
        f"try: {statement.replace('{}', writer.formula(node.expr))}",
        f"except FAULTS: {statement.replace('{}', writer.constant(_incalculable(node.title)))}",
    ]
    if condition:
        lines = [f"if {condition}:", *(f" {line}" for line in lines)]
    if node.each:
        number = writer.collection(node.each)
        lines = [f"for i{number} in r{number}:", *(f" {line}" for line in lines)]
    return lines


def _quantity(writer: Writer, node: Node) -> list[str]:
    name = f"v{node.slot}"
    if node.each:
        return [f"{name} = []", *_each_item(writer, node, name + ".append({})")]
    return _each_item(writer, node, name + " = {}")


def _input(writer: Writer, node: Node) -> list[str]:
    name, field = f"v{node.slot}", node.text("field")
    if node.each:
        number = writer.collection(node.each)
        fields = f"{writer.constant(node.each)}, {writer.constant(field.partition('.*')[2])}, r{number}.stop"
        lines = [f"{name} = [*map(get, *item_fields({fields}))]"]
        name += f"[i{number}]"
    else:
        lines = [f"{name} = get({writer.constant(field)}, {writer.constant(Unknown((field,)))})"]
    if node.expr:
        lines += _each_item(writer, node, name + " = {}", condition=f"{name}.__class__ is Unknown")
    return lines
