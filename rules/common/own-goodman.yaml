# For springs whose standard gives no fatigue values. Each set that lists this part gives its `corrected_stress`.
quantities:
  lower_stress:
    title: Lower corrected stress
    unit: N/mm²
    when: dynamic
    formula: lower_share * max(corrected_stress)

checks:
  fatigue:
    title: Fatigue by the material's own Goodman line
    when: dynamic
    require: max(corrected_stress) <= own_fatigue_limit(lower_stress)
    notes:
      - {text: The standard gives no fatigue values for this type of spring., when: dynamic, on: [undetermined]}
    advice: Use thicker or shot-peened wire, or narrow the range between the forces.
    source: The Goodman line that the spec states
    basis: assumed
