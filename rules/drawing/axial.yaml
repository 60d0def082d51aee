parameters:
  least_force_agreement:
    title: Share within which a force agrees where no standard gives its tolerance
    value: 0.015
    source: The part of DIN 2095's force tolerance that every spring has
    basis: assumed

quantities:
  force_allowance:
    internal: true
    unit: N
    each: loads
    when: given(stated_force) and given(stated_length)
    formula: >
      first(R * optional(stated_length.tolerance), standard_force_tolerance,
      least_force_agreement * stated_force
      if abs(calculated_force - stated_force) <= least_force_agreement * stated_force else standard_force_tolerance)

checks:
  load:
    title: The stated force against the rate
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
