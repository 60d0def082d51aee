quantities:
  standard_force_tolerance: {internal: true, unit: N, each: loads, formula: uni_7900.force_tolerance}

checks:
  coils:
    title: Active and total coils agree
    when: given(stated_total) and given(stated_active)
    # US handbooks add up to half a coil for the loops.
    require: stated_active <= stated_total + 0.5
    advice: Correct the number of coils.
    source: Geometry
    basis: assumed
  free_length:
    title: The coils fit into the body and the free length
    when: given(L0) or given(stated_body)
    require: [optional(L0) > nt * d, optional(stated_body) >= nt * d, optional(L0) > optional(stated_body)]
    advice: Lengthen the spring, or use fewer coils or thinner wire.
    source: Geometry
    basis: assumed
  working_length:
    title: The working length is above the free length
    each: loads
    when: given(stated_length)
    require: stated_length >= L0
    advice: Correct the load or the free length.
    source: Geometry
    basis: assumed
  initial_tension:
    title: Open coils hold no initial tension
    when: open_wound
    require: F0 <= 0
    advice: Correct the winding or the initial tension.
    source: Geometry
    basis: assumed
