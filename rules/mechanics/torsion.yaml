inputs:
  stated_rate: {field: rate, symbol: R, unit: N·mm/°}
  stated_torque: {field: loads.*.torque, symbol: M, unit: N·mm}
  stated_angle: {field: loads.*.angle, symbol: α, unit: °}
  free_angle: {field: free_angle, symbol: γ, unit: °}
  stated_body: {field: body_length, symbol: Lk, unit: mm}
  direction: {field: direction, try: all}
  bore: {field: service.bore, symbol: Dh, unit: mm}
  rod: {field: service.rod, symbol: Dd, unit: mm}
  coil_gap:
    field: coil_gap
    symbol: a
    unit: mm
    default: 0
    reason: No gap is stated, so the coils are taken to touch.

quantities:
  active_coils: {title: Active coils, symbol: n, formula: "first(stated_active, stated_total)"}
  calculated_rate: {internal: true, unit: N·mm/°, formula: E * d**4 / (3667 * D * n)}
  rate:
    title: Rate
    symbol: R
    unit: N·mm/°
    formula: first(calculated_rate, optional(stated_rate))
    source: EN 13906-3
    basis: secondary
  calculated_torque: {internal: true, unit: N·mm, each: loads, when: given(stated_angle), formula: R * stated_angle}
  torque: {title: Torque, symbol: M, unit: N·mm, each: loads, formula: "first(stated_torque, calculated_torque)"}
  angle: {title: Angle of deflection, symbol: α, unit: °, each: loads, formula: "first(stated_angle, torque / R)"}
  greater_load: {internal: true, each: loads, formula: "max(torque, optional(calculated_torque))"}
  lesser_load: {internal: true, each: loads, formula: "min(torque, optional(calculated_torque))"}
  torques_known: {internal: true, formula: all(known(calculated_torque))}
  stress:
    title: Uncorrected bending stress
    symbol: σ
    unit: N/mm²
    each: loads
    formula: 32 * greater_load / (pi * d**3)
    source: EN 13906-3
    basis: secondary
  body_length:
    title: Body length of the free spring
    symbol: Lk
    unit: mm
    formula: (n + 1) * d + n * coil_gap

diagrams:
  characteristic:
    title: Torque against angle
    x: Angle of deflection (°)
    y: Torque (N·mm)
    series:
      - {label: Calculated, points: [[0, 0], [max(angle), R * max(angle)]]}
      - {label: Working points, style: points, points: [[angle, torque]]}
      - {label: Drawing's tolerance, style: bars, points: [[angle, stated_torque.lower], [angle, stated_torque.upper]]}
