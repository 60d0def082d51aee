type: torsion_bar
drawing: {number: TB-0300, revision: A, title: Hatch counterbalance bar}
material: 50CrV4
diameter: 20
length: 900
arm: 250
loads: [{force: 3500}]
service: {cycles: 2000}
