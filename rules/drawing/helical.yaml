parameters:
  diameter_rounding:
    title: Share of the mean diameter by which rounded diameters may disagree
    value: 0.005
    source: Allowance for the rounding of a drawing's figures
    basis: assumed
  rate_agreement:
    title: Share by which a rate without a tolerance may differ from the calculated one
    value: 0.05
    source: Allowance for rounding and for other values of the modulus
    basis: assumed

quantities:
  diameter_mismatch:
    internal: true
    unit: mm
    # `De max` and `Di min` are an envelope, which the coil need not fill.
    formula: >
      max(0, D + d - De, Di - (D - d))
      if given(stated_outer.upper) != given(stated_outer.lower) or given(stated_inner.upper) != given(stated_inner.lower)
      else max(optional(abs(stated_outer - (D + d))), optional(abs(stated_inner - (D - d))))

checks:
  diameters:
    title: The diameters agree and leave a bore
    require: [inner_diameter >= d, diameter_mismatch <= diameter_rounding * D]
    notes:
      - {text: The wire is thicker than the bore of the coil., when: inner_diameter < d}
      - text: With this wire the mean diameter {D} gives an outer diameter of {D + d} and an inner one of {D - d}.
        when: diameter_mismatch > diameter_rounding * D
    advice: Correct the diameters, or state only one of them.
    source: "Geometry: De = D + d and Di = D − d"
    basis: assumed
  rate:
    title: The stated rate against the calculated one
    sorts: rate
    when: given(stated_rate)
    require: >
      optional(stated_rate.lower) <= calculated_rate <= optional(stated_rate.upper)
      if given(stated_rate.lower) or given(stated_rate.upper)
      else stated_rate * (1 - rate_agreement) <= calculated_rate <= stated_rate * (1 + rate_agreement)
    advice: Correct the rate, or the coils and diameters that give it.
    source: The drawing's own tolerance, or else an allowance for rounding
    basis: assumed
  wire_grade:
    title: The wire grade suits the duty
    severity: advisory
    when: given(wire_line) and dynamic
    require: not first(static_grade, false)
    notes:
      - {text: This grade is made for static duty., on: [warn]}
    advice: Use a grade for dynamic duty, such as DH or VDSiCr.
    source: EN 10270, duties of the wire grades
    basis: secondary
  drawn_strength:
    title: The wire keeps its strength
    severity: advisory
    when: given(family) and family == 'patented' and not given(own_strength)
    require: coiling == 'cold'
    notes:
      - {text: "Patented wire owes its strength to drawing, which hardening undoes.", on: [warn]}
    advice: State the tensile strength after hardening, or choose a steel for hardening.
    source: UNI 7900-2, course notes, footnotes 6 and 7
    basis: secondary
