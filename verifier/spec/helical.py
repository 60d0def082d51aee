"""The specs of helical springs."""

from typing import Annotated

from verifier.language import msg
from verifier.spec import choices
from verifier.spec.common import SERVICE, Group, Part, Service, Spec
from verifier.spec.fields import Choice, Number, Size
from verifier.spec.notation import Dimension
from verifier.spec.units import FORCE, LENGTH, RATE

WIRE_DIAMETER = Size(msg("Wire diameter"), "d", LENGTH, required=True)
FREE_LENGTH = Size(msg("Free length"), "L0", LENGTH)
LOADS = Group(msg("Loads"), msg("Load"))


class Helical(Spec):
    wire_diameter: Annotated[Dimension, WIRE_DIAMETER]
    outer_diameter: Annotated[Dimension | None, Size(msg("Outer diameter"), "De", LENGTH)] = None
    mean_diameter: Annotated[Dimension | None, Size(msg("Mean diameter"), "D", LENGTH)] = None
    inner_diameter: Annotated[Dimension | None, Size(msg("Inner diameter"), "Di", LENGTH)] = None
    active_coils: Annotated[Dimension | None, Size(msg("Active coils"), "n")] = None
    total_coils: Annotated[Dimension | None, Size(msg("Total coils"), "nt")] = None
    rate: Annotated[Dimension | None, Size(msg("Rate"), "R", RATE)] = None
    hand: Annotated[str | None, Choice(msg("Hand of coiling"), choices=choices.HANDS)] = None
    coiling: Annotated[str | None, Choice(msg("Coiling"), choices=choices.COILINGS)] = None
    bar: Annotated[str | None, Choice(msg("Bar for hot coiling"), choices=choices.BARS)] = None
    shot_peened: Annotated[bool | None, Choice(msg("Shot peened"), choices=choices.YES_NO)] = None

    one_of = ("outer_diameter", "mean_diameter", "inner_diameter")


class AxialLoad(Part):
    length: Annotated[Dimension | None, Size(msg("Length"), "L", LENGTH)] = None
    force: Annotated[Dimension | None, Size(msg("Force"), "F", FORCE, least=0)] = None

    one_of = ("length", "force")


class GuidedService(Service):
    bore: Annotated[Dimension | None, Size(msg("Bore diameter"), "Dh", LENGTH)] = None
    rod: Annotated[Dimension | None, Size(msg("Rod diameter"), "Dd", LENGTH)] = None


class SeatedService(GuidedService):
    seating: Annotated[str | None, Choice(msg("Seating"), choices=choices.SEATINGS)] = None


class Compression(Helical):
    free_length: Annotated[Dimension | None, FREE_LENGTH] = None
    solid_length: Annotated[Dimension | None, Size(msg("Solid length"), "Lc", LENGTH)] = None
    ends: Annotated[str | None, Choice(msg("Ends"), choices=choices.ENDS)] = None
    squareness: Annotated[float | None, Number(msg("Squareness"), "e1", LENGTH)] = None
    parallelism: Annotated[float | None, Number(msg("Parallelism"), "e2", LENGTH)] = None
    coating_thickness: Annotated[Dimension | None, Size(msg("Coating thickness"), "", LENGTH, least=0)] = None
    loads: Annotated[list[AxialLoad] | None, LOADS] = None
    service: Annotated[SeatedService | None, SERVICE] = None
