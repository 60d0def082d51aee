quantities:
  standard_force_tolerance:
    internal: true
    unit: N
    each: loads
    formula: din_2095.force_tolerance

checks:
  coils:
    title: Active and total coils agree
    when: given(stated_total)
    require: stated_active <= stated_total if given(stated_active) else stated_total > inactive_coils[coiling, ends]
    notes:
      - text: These ends take {inactive_coils[coiling, ends]} coils out of action, but the drawing leaves only {stated_total - stated_active} for them.
        when: given(stated_active) and given(ends) and stated_total - stated_active < inactive_coils[coiling, ends] - 0.5
        warns: true
      - text: Many coils are inactive. Check both numbers.
        when: optional(stated_total - stated_active) > 4
        warns: true
    advice: Correct the number of coils.
    source: Geometry
    basis: assumed
  free_length:
    title: The free length is above the solid length
    require: L0 > stacked_length
    advice: Lengthen the spring, or use fewer coils or thinner wire.
    source: Geometry
    basis: assumed
  working_length:
    title: The working length lies between solid and free
    each: loads
    require: [length <= L0, length >= stacked_length]
    advice: Correct the load, or give the spring more travel.
    source: Geometry
    basis: assumed
  solid_length:
    title: The stated solid length can be met
    when: given(stated_solid)
    require:
      - stacked_length <= first(stated_solid.upper, stated_solid)
      - optional(min(length)) >= first(stated_solid.upper, stated_solid)
    advice: Correct the solid length, or use fewer coils.
    source: Geometry
    basis: assumed
