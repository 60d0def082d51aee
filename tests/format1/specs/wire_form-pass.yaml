# The wire form of the Anccem guide.
type: wire_form
drawing: {number: WF-0031, revision: A, title: Retaining clip}
wire_diameter: 1.2
grade: 1
legs: [12 ±0.74, 31 ±0.74, 40 ±1]
bends:
  - {radius: 4 +1.1/0}
  - {angle: 90 ±2.83}
