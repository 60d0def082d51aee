# Expected figures were calculated from the sources' formulas, apart from the engine.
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
  - name: The guide's example
    spec: {grade: 1, free_angle: 225 ±9.3, bends: [{angle: 90 ±2.8}]}
    expect:
      free_angle_tolerance: 9.3
      angle_tolerance[1]: 2.8
      free_angle: pass
      bend_angle[1]: pass
      free_angle.says: "±33.7°"
  - name: Tighter than the finest grade
    spec: {free_angle: 225 ±9.109}
    expect: {free_angle: fail}
  - name: Grade 1 on a drawing of grade 2
    spec: {grade: 2, free_angle: 225 ±9.3}
    expect: {free_angle: warn, free_angle_tolerance: 14.872}
  - name: The guide has no grade 3
    spec: {grade: 3, free_angle: 225 ±90}
    expect: {free_angle: undetermined}
  - name: Hardened after forming
    spec: {coiling: cold_hardened, free_angle: 225 ±90}
    expect: {free_angle: undetermined}
  - name: Torque and Cpk are by agreement
    spec: {cpk: 1.33, loads: [{torque: 80 ±40}]}
    expect: {torque: undetermined, cpk: undetermined, required_cp: 1.5960}
