# `search` holds what a search hands the rules: what the first spring was for, and the fields that are kept.
example_base: {material: DH, wire_diameter: 2, mean_diameter: 20, service: {cycles: 1000}}

examples:
  # R = 81500·2⁴ / (8·20³·6.5) = 3.1346, so n·R = 20.375.
  - name: Two working points fix the rate, and so the coils
    spec: &compression {type: compression, total_coils: 8.5, free_length: 60, ends: closed_ground, loads: [{length: 30}]}
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 15, wanted.length: 30}
    expect: {wanted_rate: 4.000, active: 5.100, total: 7.10000, new_rate: 3.9951, free_length: 55.00, new_force: 99.88,
      outer: 22.000, mean: 20.00000, inner: 18.00000, burden: 568.0, rate: pass, force: pass}
  - name: Kept coils cannot give that rate
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 15, wanted.length: 30, kept.coils: true}
    expect: {active: 6.500, rate: fail, rate.value: 0.7837, rate.limit: 0.9850}
  - name: A kept free length gives the rate of one working point
    spec: *compression
    search: {wanted.force: 150, wanted.least_force: 150, wanted.length: 30, kept.free_length: true}
    expect: {wanted_rate: 5.000, active: 4.100, free_length: 60.00, force: pass}
  - name: Under 5 coils they are rounded to a twentieth, here from 4.245
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 12.5, wanted.length: 30}
    expect: {active: 4.250, rate: 4.7900, free_length: 50.900}
  - name: Then to a tenth, from 5.240
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 15.43}
    expect: {active: 5.200}
  - name: A total of 7.5 is taken where the rate allows it, from 5.433 + 2
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 16}
    expect: {total: 7.500, coils: pass, coils.limit: 2.00}
  - name: Over 25 to a half, from 26.08
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 76.8}
    expect: {active: 26.000}
  - name: Never to none; and a short travel gives the length in hundredths, from 31.2454
    spec: *compression
    search: {wanted.force: 100, wanted.least_force: 40, wanted.stroke: 0.01, wanted.length: 31}
    expect: {active: 0.0500, free_length: 31.2500}
  - name: A travel of 5.23 mm gives it in tenths
    spec: *compression
    search: {wanted.force: 16.4, wanted.least_force: 16.4, wanted.length: 30, kept.coils: true}
    expect: {free_length: 35.200}
  - name: Too stiff and too strong, at 3.1346 / 3 and 94.04 / 90
    spec: *compression
    search: {wanted.force: 90, wanted.least_force: 30, wanted.stroke: 20, kept.coils: true, kept.free_length: true}
    expect: {rate: fail, rate.limit: 1.0150, force: fail, force.value: 1.0449, force.limit: 1.0150}
  - name: The first spring's two loads give the stroke
    spec: {<<: *compression, loads: [{length: 50}, {length: 30}]}
    expect: {wanted_rate: 3.1346}
  - name: A length that follows from the force is kept
    spec: {<<: *compression, loads: [{force: 100}]}
    expect: {wanted_rate: none, free_length: 60.00}
  - name: Sizing takes the least length, 13.2 + (3.25 + 6.5 / 5.1)·5.1 / 6.5
    spec: {<<: *compression, loads: [{force: 100}]}
    search: {kept.sizing: true, wanted.deflection: 25}
    expect: {active: 5.100, least_length: 16.750, exact_length: 41.831, free_length: 41.800}
  - name: For dynamic duty it starts from 0.7·0.5·1980
    spec: {<<: *compression, loads: [{force: 100}], service: {cycles: 1000000}}
    search: {kept.sizing: true, wanted.deflection: 25}
    expect: {dynamic_start: fail, dynamic_start.value: 728.8, dynamic_start.limit: 693.0}

  # R = 81500·2⁴ / (8·20³·20) = 1.01875.
  - name: An extension spring keeps its force at its length
    spec: &extension {type: extension, active_coils: 20, free_length: 78, initial_tension: 10, loads: [{length: 120}]}
    search: {wanted.force: 50, wanted.least_force: 50, wanted.length: 120}
    expect: {free_length: 80.70, new_force: 50.04, body: 42.0000, loops: pass, loops.value: 61.80}
  - name: Its free length is in tenths for a travel over 5 mm, from 81.736
    spec: *extension
    search: {wanted.force: 50, wanted.least_force: 50, wanted.length: 121, wanted.deflection: 5.2, wanted.loop_share: 0.84}
    expect: {free_length: 81.7000, height: 15.1000}
  - spec: *extension
    search: {wanted.force: 50, wanted.least_force: 50, wanted.length: 121, wanted.deflection: 4}
    expect: {free_length: 81.7400}
  - spec: *extension
    search: {wanted.force: 50, wanted.least_force: 20, wanted.stroke: 0.5}
    expect: {wanted_rate: 60.00}
  - name: Loops that made do with one inner diameter need no more
    spec: {<<: *extension, free_length: 60}
    expect: {loops.value: 60.00}
  - spec: {<<: *extension, free_length: 40}
    expect: {loops: fail, loops.value: 42.00}

  - name: A torsion spring keeps its rate through the coil diameter
    # R = 206000·2⁴·π / (64·180·20·5) = 8.988 N·mm/°.
    spec: &torsion {type: torsion, active_coils: 5, loads: [{torque: 500}]}
    search: {wanted.rate: 6}
    expect: {new_mean: 30.00, rate: pass, index: pass}
  - {spec: *torsion, search: {wanted.rate: 7}, expect: {new_mean: 25.700}}
  - {name: Within the drift it stays, spec: *torsion, search: {wanted.rate: 8.9}, expect: {new_mean: 20.000}}
  - {name: An index of 20.9, spec: *torsion, search: {wanted.rate: 4.3}, expect: {index: fail}}
  - {name: An index of 4.2, spec: *torsion, search: {wanted.rate: 21.4}, expect: {index: pass}}
  - {spec: {<<: *torsion, mean_diameter: 50}, search: {kept.diameter: true}, expect: {index: pass}}
  - {spec: *torsion, search: {wanted.rate: 8.5, kept.diameter: true}, expect: {rate: fail, rate.limit: 1.0150}}
  - {spec: {<<: *torsion, loads: [{torque: 5, angle: 0.5}]}, expect: {new_mean: 18.000}}

  - name: A torsion bar keeps its twist through its length
    # 32·600000·900 / (π·78500·20⁴) = 0.43793 rad = 25.092°.
    spec: &bar {type: torsion_bar, material: {name: 50CrV4, shear_modulus: 78500}, wire_diameter: null, mean_diameter: null,
      diameter: 20, length: 900, loads: [{torque: 600000}]}
    search: {wanted.twist: 30}
    expect: {new_length: 1076.0, rate: pass}
  - spec: *bar
    search: {wanted.twist: 30, kept.length: true}
    expect: {rate: fail, rate.value: 0.1636, rate.limit: 0.0300}

  - name: A new section must be a standard one
    spec: &leaf {type: leaf, material: C75, wire_diameter: null, mean_diameter: null, span: 1000, leaves: 4, width: 70,
      thickness: 9, loads: [{force: 10000}]}
    search: {wanted.width: 60}
    expect: {section: pass, burden: 3150.0}
  - spec: {<<: *leaf, thickness: 9.3}
    search: {wanted.width: 60}
    expect: {section: fail, section.value: 1.0428}
  - {name: The drawing's own section may stay, spec: {<<: *leaf, thickness: 9.3}, expect: {section: pass}}
  - {spec: *leaf, search: {wanted.rate: 1000}, expect: {rate: fail, rate.limit: 0.970}}
  - {spec: *leaf, search: {wanted.rate: 10}, expect: {rate: fail, rate.limit: 1.030}}
  - {spec: {<<: *leaf, loads: [{force: 5000}, {force: 10000}]}, search: {wanted.stroke: 1}, expect: {stroke: fail}}
  - {spec: *leaf, search: {wanted.first_rate: 10}, expect: {stiffness: fail, stiffness.limit: 2.00}}
