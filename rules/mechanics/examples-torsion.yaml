# Expected figures were calculated from the sources' formulas, apart from the engine.
example_rules: [en-13906]
example_base:
  type: torsion
  material: DH
  wire_diameter: 1.2
  mean_diameter: 18
  active_coils: 10
  direction: winding
  loads: [{angle: 90}]
  service: {cycles: 1000}

examples:
  - name: From the angle
    expect: {rate: 0.64716, "torque[1]": 58.244, "stress[1]": 343.33, body_length: 13.200}
  - name: From the torque, with a gap
    spec: {coil_gap: 0.5, loads: [{torque: 0.1 N·m}]}
    expect: {"angle[1]": 154.52, body_length: 18.200}
