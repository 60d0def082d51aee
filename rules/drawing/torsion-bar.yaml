parameters:
  torque_agreement:
    title: Share by which a stated torque may differ from force times arm
    value: 0.01
    source: Allowance for the rounding of a drawing's figures
    basis: assumed

quantities:
  too_wide:
    internal: true
    each: loads
    when: given(stated_force.tolerance) == given(stated_force) and given(stated_torque.tolerance) == given(stated_torque)
    formula: >
      optional(stated_force.tolerance) > stroke_share * stated_force
      and optional(stated_torque.tolerance) > stroke_share * stated_torque

checks:
  load:
    title: The stated torque against force and arm
    each: loads
    when: given(stated_force) and given(stated_torque)
    require: >
      first(stated_torque.lower, (1 - torque_agreement) * stated_torque) <= calculated_torque
      <= first(stated_torque.upper, (1 + torque_agreement) * stated_torque)
    advice: Correct the torque, the force or the arm.
    source: Geometry
    basis: assumed
