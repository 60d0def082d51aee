# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: extension
drawing: {number: ES-0001, revision: A, title: My spring}
material: EN 10270-1 SH     # `spring-verifier materials` lists the others
wire_diameter: 2
outer_diameter: 16 ±0.3     # or mean_diameter, or inner_diameter
active_coils: 48
free_length: 121 ±2         # inside the loops
winding: closed             # or open
initial_tension: 20         # 0 if there is none
loops:
  type: full_german         # half_german, english, hook, side, other
  bend_radius: 3            # inside radius, where the loop leaves the body
  # opening: 3 ±1.3
  # coaxiality: 2.6
loads:                      # length, force or both
  - {length: 171, force: 82 ±12}
service:
  cycles: 1000              # or duty: static, dynamic
# grade: 2                  # 1, 2 or 3
# cpk: 1.33
# coiling: cold             # cold_hardened, or hot with bar: rolled, ground
