# Expected figures were calculated from the sources' formulas, apart from the engine.
example_base:
  type: torsion_bar
  material: 50CrV4
  diameter: 20
  length: 900
  arm: 250
  loads: [{force: 3500}]
  service: {cycles: 1000}

examples:
  - name: A bar with a lever
    expect:
      verdict: pass
      stress[1]: 557.04
      shear_stress[1]: 14.854
      deflection[1]: 159.66
      angle[1]: 36.592
      rate: 21.921
  - name: At the limit
    spec: {arm: null, loads: [{torque: 1149037}]}
    expect: {static_stress: pass, rate: none, "deflection[1]": none}
  - name: Over it
    spec: {arm: null, loads: [{torque: 1149038}]}
    expect: {static_stress: fail}
  - name: Over it with the transverse force
    spec: {loads: [{torque: 1149037}]}
    expect: {static_stress: warn}
  - name: A force needs its arm
    spec: {arm: null}
    expect: {static_stress: undetermined, static_stress.missing: [arm]}
  - name: Bronze
    spec: {material: CuSn6}
    expect: {static_stress: undetermined}
  - name: Over its elastic limit
    spec: {material: {name: 50CrV4, torsional_elastic_limit: 550}}
    expect: {static_stress: fail}
  - name: No fatigue values
    spec: {service: {cycles: 1e6}}
    expect: {fatigue: undetermined}
