# Machining tolerances on a bent part.
type: wire_form
drawing: {number: WF-0032, revision: A, title: Bail}
wire_diameter: 2
legs: [10 ±0.1, 25 ±0.2, 50 ±1.2, 25 ±0.2, 10 ±0.1]
bends:
  - {radius: 2 +0.7/0, angle: 90 ±1}
  - {radius: 3 ±0.1, angle: 90 ±5}
  - {radius: 3 ±0.1, angle: 90 ±5}
  - {radius: 2 +0.7/0, angle: 90 ±1}
