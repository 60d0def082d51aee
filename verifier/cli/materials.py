import click

from verifier.cli import shell
from verifier.report.data import to_json
from verifier.report.terminal import columns
from verifier.rulebook import rulebook, select

_PROPERTIES = ("family", "elastic_modulus", "shear_modulus", "density", "max_temperature", "source", "basis")


@click.command()
@shell.format_option("text", "json")
@shell.rules_option
@shell.lang_option
def materials(form: str, rules: tuple[str, ...], lang: str) -> None:
    """List the materials that a spec may name."""
    _ = shell.current_language()
    listed = [
        {
            "name": known.name,
            "aliases": known.aliases,
            **{key: known.facts.get(f"material.{key}") for key in _PROPERTIES},
        }
        for known in rulebook(select(rules)).materials.all
    ]
    if form == "json":
        shell.emit(to_json(listed) + "\n")
        return
    rows = [[_("Material"), _("Material family"), "E", "G", "kg/dm³", "°C max", _("Also known as")]]
    for entry in listed:
        cells = (entry[key] for key in ("name", *_PROPERTIES[:5], "aliases"))
        rows.append(["–" if cell is None else _.show(cell) for cell in cells])
    shell.emit(columns(rows))
