# The second worked example of the leaf-spring notes.
type: leaf
drawing: {number: LS-7002, revision: A, title: Wagon spring}
material: {name: C75 UNI 7064, fatigue_amplitude: 300}
span: 1000
leaves: 6
width: 80
thickness: 8
loads: [{force: 8000}, {force: 10000}]
service: {duty: dynamic}
