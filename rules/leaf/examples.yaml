# Expected figures were calculated from the sources' formulas, apart from the engine.
example_base:
  type: leaf
  material: C75
  span: 1000
  leaves: 7
  width: 70
  thickness: 8
  loads: [{force: 10000}]
  service: {duty: static}

examples:
  - name: The notes' first example
    spec: {material: {name: C75, fatigue_amplitude: 300}, service: {duty: dynamic}}
    expect:
      stress[1]: 478.3
      shape_factor: 1.356
      deflection[1]: 64.0
      fatigue_safety: 1.25
      fatigue: fail
      static_stress: pass
      stroke: none
      assumed.full_length_leaves: 1.0000
  - name: The notes' second example
    spec: {material: {name: C75, fatigue_amplitude: 300}, service: {duty: dynamic}, leaves: 6, width: 80, loads: [{force: 8000}, {force: 10000}]}
    expect: {"stress[2]": 488.3, stroke: 12.9, fatigue_safety: 2.11, fatigue: pass, mean_stress: 439.45}
  - name: Two full-length leaves
    spec: {full_length_leaves: 2}
    expect: {shape_factor: 1.2619, rate: 167.80}
  - name: Another steel still takes 211000
    spec: {material: 50CrV4}
    expect: {"deflection[1]": 64.033}
  - name: Unless the spec states its own
    spec: {material: {name: C75, elastic_modulus: 200000}}
    expect: {"deflection[1]": 67.555}
  - name: A bronze blade has its own modulus
    spec: {material: CuSn6}
    expect: {"deflection[1]": 117.49}
  - name: One blade, 0 mm at its tip
    spec: {leaves: null, tip_width: 0}
    expect: {shape_factor: 1.500000, assumed.leaves: 1.0000, assumed.full_length_leaves: none}
  - name: One blade, 35 mm at its tip
    spec: {leaves: null, tip_width: 35}
    expect: {shape_factor: 1.158883}
  - name: One blade, 69 mm at its tip
    spec: {leaves: null, tip_width: 69}
    expect: {shape_factor: 1.003592}
  - name: One blade, 69.5 mm at its tip
    spec: {leaves: null, tip_width: 69.5}
    expect: {shape_factor: 1.001791}
  - name: One blade, 69.9999 mm at its tip
    spec: {leaves: null, tip_width: 69.9999}
    expect: {shape_factor: 1.000000}
  - name: One blade, 70 mm at its tip
    spec: {leaves: null, tip_width: 70}
    expect: {shape_factor: 1.000000}
  - name: A blade that widens
    spec: {leaves: 1, tip_width: 71}
    expect: {shape_factor: none}
  - name: A cantilever carries the whole force
    spec: {span: null, length: 500, loads: [{force: 5000}]}
    expect: {"stress[1]": 478.32, "deflection[1]": 64.033}
  - name: The force follows from the deflection
    spec: {loads: [{deflection: 32}]}
    expect: {"force[1]": 4997.4}
  - name: The elastica of a plain blade
    spec: {span: null, length: 500, leaves: 1, loads: [{force: 2520.7467}], tip_width: 70}
    expect:
      large_deflection[1]: 150.86
      large_deflection_stress[1]: 1592.7
      linear_theory: warn
      linear_theory.limit: 158.4
  - name: The elastica of a tapered blade
    spec: {span: null, length: 500, leaves: 1, loads: [{force: 2520.7467}], tip_width: 35}
    expect: {"large_deflection[1]": 168.64}
  - name: At the static limit
    spec: {loads: [{force: 16564}]}
    expect: {static_stress: pass}
  - name: Over it
    spec: {loads: [{force: 16565}]}
    expect: {static_stress: fail}
  - name: Surface ground
    spec: {surface: ground, service: {duty: dynamic}}
    expect: {permissible_amplitude: 400.00}
  - name: Surface as_rolled
    spec: {surface: as_rolled, service: {duty: dynamic}}
    expect: {permissible_amplitude: 120.00}
  - name: Surface multi_leaf
    spec: {surface: multi_leaf, service: {duty: dynamic}}
    expect: {permissible_amplitude: 100.00}
  - name: A ground stack
    spec: {surface: ground, service: {duty: dynamic}}
    expect: {fatigue: warn}
  - name: A ground blade
    spec: {surface: ground, leaves: 1, loads: [{force: 1000}], service: {duty: dynamic}}
    expect: {fatigue: pass}
  - name: A greatest deflection on a load is a bound
    spec: {loads: [{force: 10000, deflection: 120 max}]}
    expect: {"stress[1]": 478.3}
  - name: A stated deflection counts too
    spec: {max_deflection: 66, loads: [{force: 10000, deflection: 67}]}
    expect: {deflection: fail}
  - name: The surface decides
    spec: {service: {duty: dynamic}}
    expect: {fatigue: undetermined}
  - name: A steady load in dynamic duty
    spec: {surface: multi_leaf, service: {duty: dynamic}, loads: [{force: 10000}, {force: 10000}]}
    expect: {fatigue: pass, fatigue_safety: 2.1534}
  - name: A tiny amplitude
    spec: {material: {name: C75, fatigue_amplitude: 0.5}, service: {duty: dynamic}, loads: [{force: 10000}, {force: 9980}]}
    expect: {fatigue_safety: 1.0453}
  - name: The amplitudes are for hardened steel
    spec: {material: {name: '1.4310', yield_strength: 1000}, surface: ground, service: {duty: dynamic}}
    expect: {fatigue: undetermined}
  - name: Within the greatest deflection
    spec: {max_deflection: 64.1}
    expect: {deflection: pass, linear_theory: pass}
  - name: Beyond it
    spec: {max_deflection: 63.9}
    expect: {deflection: fail}
