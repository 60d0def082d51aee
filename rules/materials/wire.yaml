inputs:
  strength_by_size: {field: material.strength_by_size, symbol: Rm}
  wire_line: material.goodman_line
  fit_a: material.strength_fit.a
  fit_b: material.strength_fit.b
  fit_cap: material.strength_fit.cap
  fit_from: material.strength_fit.from
  fit_to: material.strength_fit.to
  fit_sizes: material.strength_fit.sizes
  law_factor: {field: material.strength_law.A, symbol: A}
  law_exponent: {field: material.strength_law.m, symbol: m}

quantities:
  next_size:
    internal: true
    symbol: d′
    when: given(fit_a)
    formula: band_top(fit_sizes, d)
  fitted_strength:
    internal: true
    when: given(fit_a)
    formula: min(fit_cap, fit_a - fit_b * lg(next_size))
    valid_when: fit_from <= d <= fit_to
    otherwise: This grade has no published strength at this wire diameter.
  tensile_strength:
    title: Least tensile strength
    symbol: Rm
    unit: N/mm²
    formula: >
      first(given_strength, lookup(optional(strength_by_size), d), fitted_strength,
      lookup(optional(law_factor), d) / d**lookup(optional(law_exponent), d))

parameters:
  zimmerli_largest_wire:
    value: 10
    source: Zimmerli's endurance data, as given by Shigley
    basis: secondary
  torsional_strength_ratio:
    value: 0.67
    source: Shigley, Mechanical Engineering Design
    basis: secondary

tables:
  zimmerli:
    title: Zimmerli's endurance point
    keys: [shot_peened, figure]
    columns: [[amplitude, mean]]
    rows:
      false: [241, 379]
      true: [398, 534]
    source: Zimmerli's endurance data, as given by Shigley
    basis: secondary

functions:
  torsional_endurance:
    # Where the Goodman line from Zimmerli's point to the torsional strength meets zero mean stress.
    of: [strength]
    formula: zimmerli[shot_peened, 'amplitude'] / (1 - zimmerli[shot_peened, 'mean'] / strength)
