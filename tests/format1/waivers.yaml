# yaml-language-server: $schema=../../schemas/waivers.schema.json
format: 1
waivers:
  - check: uni-7900.static_stress
    drawing: CS-1042
    revision: B
    reason: The springs are preset, and relaxed under 2 % in test report 88.
    approver: Head of Quality
    expires: 2036-06-30
