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
