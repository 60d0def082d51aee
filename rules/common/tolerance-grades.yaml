# What DIN 2095 and UNI 7900 share in their tolerances.
inputs:
  grade:
    field: grade
    default: 2
    reason: No grade is stated, so the one whose factor Q is 1 is taken.

parameters:
  formula_allowance:
    title: Share of a calculated tolerance that a drawing's rounded one must reach
    value: 0.98
    source: The standards' charts are read to about 2 %
    basis: assumed

tables:
  grade_number:
    title: Tolerance grades
    keys: [grade]
    rows: {1: 1, 2: 2, 3: 3, A: 2, B: 3}
    source: "Anccem guide 5/2007, 4.2: grades A and B have Q = 1 and 1.6"
    basis: secondary
  grade_factor:
    title: Grade factor Q
    keys: [grade]
    rows: {1: 0.63, 2: 1, 3: 1.6, A: 1, B: 1.6}
    source: DIN 2095 and EN 15800
    basis: secondary

functions:
  reaches:
    # Written in two branches so that a report shows the standard's own figure, unless the allowance decides.
    of: [stated, standard]
    formula: stated >= formula_allowance * standard if formula_allowance * standard <= stated < standard else stated >= standard
