# Each part that goes with this one gives `too_wide`: whether every figure of a load has a tolerance beyond this share
# of it. It multiplies, since a quotient would be lost on a load of `0 ±900`.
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
    when: given(too_wide)
    require: not too_wide or unknown('This range reads as a stroke, but would be judged at its middle. Give its ends as two loads.')
    source: Geometry
    basis: assumed
