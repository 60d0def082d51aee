parameters:
  least_force_agreement:
    title: Share within which a force agrees where no standard gives its tolerance
    value: 0.015
    source: The part of DIN 2095's force tolerance that every spring has
    basis: assumed
  gross_mismatch:
    title: Share beyond which a force disagrees, whatever its tolerance may be
    value: 0.25
    source: Wider than the standards' tolerances of ordinary springs
    basis: assumed

quantities:
  too_wide:
    internal: true
    each: loads
    when: given(stated_force.tolerance) == given(stated_force) and given(stated_length.tolerance) == given(stated_length)
    formula: >
      optional(stated_force.tolerance) > stroke_share * stated_force
      and optional(stated_length.tolerance) > stroke_share * first(max(deflection), stated_length)
  mismatch: {internal: true, each: loads, formula: abs(calculated_force - stated_force)}
  force_allowance:
    internal: true
    unit: N
    each: loads
    when: given(stated_force) and given(stated_length)
    formula: >
      max(R * optional(stated_length.tolerance), standard_force_tolerance) if given(standard_force_tolerance)
      else R * stated_length.tolerance if mismatch <= R * first(stated_length.tolerance, -1)
      else least_force_agreement * stated_force if mismatch <= least_force_agreement * stated_force
      else gross_mismatch * stated_force if mismatch > gross_mismatch * stated_force
      else standard_force_tolerance

checks:
  load:
    title: The stated force against the rate
    sorts: loads.*.force
    each: loads
    when: given(stated_force) and given(stated_length)
    # `max` and `min` on a drawing bound one side only.
    require: >
      optional(stated_force.lower) <= calculated_force <= optional(stated_force.upper)
      if given(stated_force.lower) or given(stated_force.upper)
      else stated_force - force_allowance <= calculated_force <= stated_force + force_allowance
    notes:
      - {text: "The drawing states {stated_force} at {stated_length}; the rate gives {calculated_force}."}
    advice: Correct the force, the length or the number of coils.
    source: The drawing's own tolerance, or else the standard's
    basis: assumed
