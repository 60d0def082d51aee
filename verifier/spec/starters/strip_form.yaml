# Units are mm, N, N/mm², °C and Hz unless a value names another (0.105 in, 14 daN).
# Write tolerances as on the drawing: 60 ±1.5, 27 +0.2/-0.1, 117 ±8%, 28 max.
type: strip_form
drawing: {number: SF-0001, revision: A, title: My clip}
thickness: 0.5
temper: hardened            # hard_rolled, annealed
legs: [8 ±0.6, 15 ±0.6]
bends:                      # inside radius, angle, and grain: across or along
  - {radius: 1.5 +0.6/0, angle: 90 ±7, grain: across}
# grade: 1                  # 1 or 2, as in the Anccem guide
