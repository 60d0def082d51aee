# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: torsion_bar
drawing: {number: TB-0001, revision: A, title: My bar}
material: 50CrV4            # `spring-verifier materials` lists the others
diameter: 20
length: 900                 # the part that twists
arm: 250
loads:                      # force on the arm, or torque (N·mm)
  - {force: 3500}
service:
  cycles: 1000              # or duty: static, dynamic
