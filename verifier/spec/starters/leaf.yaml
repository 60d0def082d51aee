# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: leaf
drawing: {number: LS-0001, revision: A, title: My spring}
material: 50CrV4            # `spring-verifier materials` lists the others
span: 1000                  # between the eyes, loaded at the centre; or length, for a cantilever
width: 80
thickness: 9
leaves: 6                   # or tip_width, for one tapered blade
full_length_leaves: 1
surface: multi_leaf         # ground, as_rolled
# bar_standard: UNI 3960    # UNI 3961, UNI 3962
# max_deflection: 80
loads:                      # force, deflection or both
  - {force: 8000}
  - {force: 10000}
service:
  duty: dynamic             # static; or cycles
