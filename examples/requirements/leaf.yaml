type: leaf
material: C75
span: 1000
max_deflection: 80
loads: [{force: 10000}]
service: {duty: static}
