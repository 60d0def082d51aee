# Each part that goes with this one gives `lone_spread`: the tolerance of a load's only figure over that figure.
parameters:
  stroke_share:
    title: Tolerance of a load's only figure beyond which it reads as a stroke
    value: 0.25
    source: Wider than the standards' tolerances of ordinary springs
    basis: assumed

checks:
  working_point:
    title: The load is one working point
    each: loads
    when: given(lone_spread)
    require: lone_spread <= stroke_share or unknown('This range reads as a stroke, but would be judged at its middle. Give its ends as two loads.')
    source: Geometry
    basis: assumed
