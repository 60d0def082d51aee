# Each part that goes with this one gives `spread`: where every figure of a load has a tolerance, the least of them
# as a share of its figure.
parameters:
  stroke_share:
    title: Tolerance of a load beyond which it reads as a stroke
    value: 0.25
    source: Wider than the standards' tolerances of ordinary springs
    basis: assumed

checks:
  working_point:
    title: The load is one working point
    each: loads
    when: given(spread)
    require: spread <= stroke_share or unknown('This range reads as a stroke, but would be judged at its middle. Give its ends as two loads.')
    source: Geometry
    basis: assumed
