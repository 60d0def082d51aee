# The guide gives one pair (Cpk 1.25 needs Cp 1.5) and calls 1.5 the least. The rest is assumed.
inputs:
  cpk: {field: cpk, symbol: Cpk}

parameters:
  least_cp:
    title: Least Cp that a spring maker plans with
    value: 1.5
    source: Anccem guide 5/2007, 4.2
    basis: secondary
  cp_per_cpk:
    title: Cp needed for each unit of Cpk
    value: 1.2
    source: The guide's one pair, Cpk 1.25 and Cp 1.5
    basis: assumed

functions:
  cp_for: {of: [asked], formula: "max(least_cp, cp_per_cpk * asked) if given(asked) else not_applicable"}

quantities:
  required_cp:
    title: Cp needed for the drawing's Cpk
    symbol: Cp
    formula: cp_for(optional(cpk))
