# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: wire_form
drawing: {number: WF-0001, revision: A, title: My clip}
wire_diameter: 1.2
legs: [12 ±0.8, 31 ±0.8]
bends:                      # inside radius, angle or both
  - {radius: 4 +1.1/0, angle: 90 ±8}
# grade: 1                  # 1 or 2, as in the Anccem guide
