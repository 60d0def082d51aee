# `search` holds what a search hands the rules: what the first spring was for, and the fields that are kept.
example_base: {material: DH, wire_diameter: 2, mean_diameter: 20, service: {cycles: 1000}}

examples:
  # R = 81500·2⁴ / (8·20³·6.5) = 3.1346, so n·R = 20.375.
  - name: Two working points fix the rate, and so the coils
    spec: &compression {type: compression, total_coils: 8.5, free_length: 60, ends: closed_ground, loads: [{length: 30}]}
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 15, wanted.length: 30}
    expect: {wanted_rate: 4.000, active: 5.100, total: 7.100, new_rate: 3.9951, free_length: 55.00, new_force: 99.88,
      outer: 22.000, inner: 18.000, burden: 568.0, rate: pass, force: pass}
  - name: Kept coils cannot give that rate
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 15, wanted.length: 30, kept.coils: true}
    expect: {active: 6.500, rate: fail, rate.value: 0.7837, rate.limit: 0.9850}
  - name: A kept free length gives the rate of one working point
    spec: *compression
    search: {wanted.force: 150, wanted.least_force: 150, wanted.length: 30, kept.free_length: true}
    expect: {wanted_rate: 5.000, active: 4.100, free_length: 60.00, force: pass}

  # R = 81500·2⁴ / (8·20³·20) = 1.01875.
  - name: An extension spring keeps its force at its length
    spec: &extension {type: extension, active_coils: 20, free_length: 78, initial_tension: 10, loads: [{length: 120}]}
    search: {wanted.force: 50, wanted.least_force: 50, wanted.length: 120}
    expect: {free_length: 80.70, new_force: 50.04, body: 42.00, loops: pass, loops.value: 61.80}

  - name: A torsion spring keeps its rate through the coil diameter
    # R = 206000·2⁴·π / (64·180·20·5) = 8.988 N·mm/°.
    spec: &torsion {type: torsion, active_coils: 5, loads: [{torque: 500}]}
    search: {wanted.rate: 6}
    expect: {new_mean: 30.00, rate: pass, index: pass}

  - name: A torsion bar keeps its twist through its length
    # 32·600000·900 / (π·78500·20⁴) = 0.43793 rad = 25.092°.
    spec: {type: torsion_bar, material: {name: 50CrV4, shear_modulus: 78500}, wire_diameter: null, mean_diameter: null,
      diameter: 20, length: 900, loads: [{torque: 600000}]}
    search: {wanted.twist: 30}
    expect: {new_length: 1076.0}

  - name: A new section must be a standard one
    spec: &leaf {type: leaf, material: C75, wire_diameter: null, mean_diameter: null, span: 1000, leaves: 4, width: 70,
      thickness: 9, loads: [{force: 10000}]}
    search: {wanted.width: 60}
    expect: {section: pass, burden: 3150.0}
  - spec: {<<: *leaf, thickness: 9.3}
    search: {wanted.width: 60}
    expect: {section: fail}
