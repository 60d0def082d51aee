inputs:
  ends: {field: ends, try: all}
  seating: {field: service.seating, try: all}
  bore: {field: service.bore, symbol: Dh, unit: mm}
  rod: {field: service.rod, symbol: Dd, unit: mm}
  frequency: {field: service.frequency, symbol: f, unit: Hz}
  stated_solid: {field: solid_length, symbol: Lc, unit: mm}
  coating:
    field: coating_thickness
    symbol: c
    unit: mm
    default: 0
    reason: No coating is stated, so the wire is taken as bare.
  harmonic:
    field: service.harmonic
    symbol: h
    default: 13
    reason: Common practice keeps the natural frequency above the 13th harmonic.
    listed_when: given(frequency)

tables:
  inactive_coils:
    title: Inactive coils
    keys: [coiling, ends]
    columns: [[open, open_ground, gapped, gapped_ground, closed, closed_ground, tapered]]
    rows:
      cold: [0, 1.5, 1.5, 1.5, 2, 2, 2]
      cold_hardened: [0, 1.5, 1.5, 1.5, 2, 2, 2]
      hot: [0, 1.5, 1.5, 1.5, 2, 2, 2]
    source: UNI 7900-2, course notes on coils (1.5 for the usual bearing of 270°)
    basis: secondary
  usual_modulus_ratio:
    title: Usual ratio G/E
    keys: [family]
    rows: {patented: 0.385, oil_tempered: 0.385, hardened: 0.385, stainless: 0.385, bronze: 0.420, brass: 0.360}
    source: UNI 7900-2, course notes [11]
    basis: secondary

quantities:
  ground:
    internal: true
    formula: ends in ('open_ground', 'gapped_ground', 'closed_ground', 'tapered')
  active_coils:
    title: Active coils
    symbol: n
    formula: first(stated_active, stated_total - inactive_coils[coiling, ends])
    valid_when: first(stated_active, stated_total - inactive_coils[coiling, ends], 1) > 0
    otherwise: The ends leave no coil active.
  total_coils:
    title: Total coils
    symbol: nt
    formula: first(stated_total, stated_active + inactive_coils[coiling, ends])
  calculated_force:
    internal: true
    unit: N
    each: loads
    when: given(stated_length)
    formula: R * (L0 - stated_length)
  length:
    title: Length
    symbol: L
    unit: mm
    each: loads
    formula: first(stated_length, L0 - force / R)
  deflection:
    title: Deflection
    symbol: s
    unit: mm
    each: loads
    formula: first(L0 - stated_length, force / R)
  coating_thickness:
    internal: true
    symbol: c
    unit: mm
    formula: first(coating.upper, coating)
  stacked_length:
    # The shortest solid length of any convention: no spring can be shorter.
    internal: true
    unit: mm
    formula: (nt - 0.5 if ground else nt + 1) * (d + 2 * coating_thickness)
  modulus_ratio:
    title: Ratio of the moduli
    symbol: g
    formula: first(G / E, usual_modulus_ratio[family])
    valid_when: first(G < E, true)
    otherwise: The shear modulus must be less than the elastic modulus.
  natural_frequency:
    title: Natural frequency
    symbol: fe
    unit: Hz
    # The notes print 3650 with the density in kg/mm³. 3560 with kg/dm³ gives their own figure for steel, 3.63·10⁵.
    formula: 3560 * d / (n * D**2) * sqrt(G / density)
    source: UNI 7900-2, course notes [12], with its constant corrected
    basis: secondary
  frequency_in_service:
    title: Natural frequency at the working temperature
    symbol: feT
    unit: Hz
    formula: natural_frequency * sqrt(modulus_loss)

diagrams:
  characteristic:
    title: Force against length
    x: Length (mm)
    y: Force (N)
    series:
      - label: Calculated
        points: [[L0, 0], ["min(stacked_length, optional(min(length)))", "R * (L0 - min(stacked_length, optional(min(length))))"]]
      - label: Working points
        style: points
        points: [[length, force]]
      - label: Drawing's tolerance
        style: bars
        points: [[length, stated_force.lower], [length, stated_force.upper]]
      - label: Tolerance of the free length
        style: band
        points:
          - [L0.lower, 0]
          - [stacked_length, R * (L0.lower - stacked_length)]
          - [stacked_length, R * (L0.upper - stacked_length)]
          - [L0.upper, 0]
      - label: Solid
        style: limit
        points: [[stacked_length, 0], [stacked_length, R * (L0 - stacked_length)]]
