# The first worked example of the leaf-spring notes. Its fatigue safety is 1.25, against 1.3.
type: leaf
drawing: {number: LS-7001, revision: A, title: Trailer spring}
material: {name: C75 UNI 7064, fatigue_amplitude: 300}
span: 1000
leaves: 7
width: 70
thickness: 8
max_deflection: 80
loads: [{force: 0}, {force: 10000}]
service: {duty: dynamic}
