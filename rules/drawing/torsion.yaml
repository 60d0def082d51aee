quantities:
  too_wide:
    internal: true
    each: loads
    when: given(stated_torque.tolerance) == given(stated_torque) and given(stated_angle.tolerance) == given(stated_angle)
    formula: >
      optional(stated_torque.tolerance) > stroke_share * stated_torque
      and optional(stated_angle.tolerance) > stroke_share * stated_angle
  torque_allowance:
    internal: true
    unit: N·mm
    each: loads
    formula: first(max(R * optional(stated_angle.tolerance), din_2194.torque_tolerance), R * optional(stated_angle.tolerance))

checks:
  load:
    title: The stated torque against the rate
    sorts: loads.*.torque
    each: loads
    when: given(stated_torque) and given(stated_angle)
    require: >
      optional(stated_torque.lower) <= calculated_torque <= optional(stated_torque.upper)
      if given(stated_torque.lower) or given(stated_torque.upper)
      else stated_torque - torque_allowance <= calculated_torque <= stated_torque + torque_allowance
    notes:
      - {text: "The drawing states {stated_torque} at {stated_angle}; the rate gives {calculated_torque}."}
    advice: Correct the torque, the angle or the number of coils.
    source: The drawing's own tolerance, or else the standard's
    basis: assumed
  body_length:
    title: The coils fit into the body
    when: given(stated_body)
    require: first(stated_body.upper, stated_body) >= n * (d + coil_gap)
    notes:
      - text: With its end coil the free body is {body_length} long.
        when: first(stated_body.upper, stated_body) < body_length - 0.25 * d
        warns: true
    advice: Lengthen the spring, or use fewer coils or thinner wire.
    source: Geometry
    basis: assumed
