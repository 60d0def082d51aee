# Bent along the grain, this radius cracks the strip.
type: strip_form
drawing: {number: SF-0501, revision: A, title: Contact clip}
thickness: 0.5
temper: hardened
legs: [8 ±0.6, 15 ±0.6]
bends:
  - {radius: 1.5 +0.6/0, angle: 90 ±7, grain: along}
