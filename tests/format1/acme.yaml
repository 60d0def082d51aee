# yaml-language-server: $schema=../../schemas/rule-set.schema.json
# The works standard of an invented company.
id: acme
version: "3"
title: ACME works standard WN 114, springs
extends: default

tables:
  uni-7900.stress_ratio:
    rows: {patented: 0.45}
    because: WN 114 4.1 keeps a reserve against relaxation.
  feeder_length:
    title: Longest spring that the assembly feeder takes
    keys: [De]
    rows: {0..10: 40, 10..25: 80, 25..40: 100}
    source: WN 114 table 2

parameters:
  lot-audit.least_values: {value: 50, because: WN 114 7.3 asks for 50 parts.}

checks:
  uni-7900.clearance: mandatory
  feeder:
    title: The spring fits the assembly feeder
    applies_to: compression
    when: custom.assembly == 'automatic'
    require: L0 <= feeder_length[De]
    advice: Shorten the spring, or plan for manual assembly.
    source: WN 114 5.2

materials:
  ACME Duplex:
    family: stainless
    elastic_modulus: 200000
    shear_modulus: 77000
    density: 7.8
    max_temperature: 250
    strength_by_size: {0.5..2: 1900, 2..4: 1750}
    source: Delivery agreement LV 22
    basis: company

translations:
  The spring fits the assembly feeder:
    it: La molla entra nell'alimentatore di montaggio
    de: Die Feder passt in die Montagezuführung

example_base:
  type: compression
  material: DH
  wire_diameter: 2.5
  outer_diameter: 22.5
  total_coils: 10.5
  free_length: 60
  ends: closed_ground
  loads: [{force: 117}]
  service: {cycles: 1000, seating: fixed_fixed}
  custom: {assembly: automatic}

examples:
  - name: 45 % of 1900 N/mm²
    expect: {uni-7900.static_stress.limit: 855.0, feeder: pass, verdict: pass}
  - name: Too long for the feeder
    spec: {free_length: 81}
    expect: {feeder: fail}
  - name: Assembled by hand
    spec: {free_length: 81, custom: {assembly: manual}}
    expect: {feeder: not_applicable}
  - name: Our own wire
    spec: {material: ACME Duplex}
    expect: {tensile_strength: 1750}
