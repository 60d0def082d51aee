# What compression and extension springs share.
inputs:
  free_length: {field: free_length, symbol: L0, unit: mm}
  stated_rate: {field: rate, symbol: R, unit: N/mm}
  stated_force: {field: loads.*.force, symbol: F, unit: N}
  stated_length: {field: loads.*.length, symbol: L, unit: mm}

functions:
  torsional_stress:
    of: [load]
    formula: 8 * load * D / (pi * d**3)

quantities:
  calculated_rate:
    internal: true
    unit: N/mm
    formula: G * d**4 / (8 * D**3 * n)
  rate:
    title: Rate
    symbol: R
    unit: N/mm
    formula: first(calculated_rate, optional(stated_rate))
    source: UNI 7900-2, course notes [7]
    basis: secondary
  rate_in_service:
    title: Rate at the working temperature
    symbol: RT
    unit: N/mm
    formula: R * modulus_loss
  force:
    title: Force
    symbol: F
    unit: N
    each: loads
    formula: first(stated_force, calculated_force)
  greater_force:
    title: The greater of the stated and the calculated force
    symbol: F*
    unit: N
    each: loads
    # A `max` or `min` on the drawing is a bound, not the force.
    formula: >
      first(calculated_force, force) if given(stated_force.upper) != given(stated_force.lower)
      else max(force, optional(calculated_force))
  greater_load: {internal: true, each: loads, formula: greater_force}
  lesser_load: {internal: true, each: loads, formula: "min(force, optional(calculated_force))"}
  forces_known:
    # A stress that holds at the stated force proves nothing while the calculated one may be greater.
    internal: true
    formula: all(known(calculated_force))
  stress:
    title: Uncorrected torsional stress
    symbol: τ
    unit: N/mm²
    each: loads
    formula: torsional_stress(greater_force)
    source: UNI 7900-2, course notes [4]
    basis: secondary
  wahl_factor:
    title: Wahl's factor
    symbol: k
    formula: (4 * w - 1) / (4 * w - 4) + 0.615 / w
    valid_when: w > 1
    otherwise: The coil has no bore.
    source: UNI 7900-2, course notes [6]
    basis: secondary
  bergstraesser_factor:
    title: Bergsträsser's factor
    symbol: kB
    formula: (w + 0.5) / (w - 0.75)
    valid_when: w > 1
    otherwise: The coil has no bore.
    source: EN 13906-1
    basis: secondary
