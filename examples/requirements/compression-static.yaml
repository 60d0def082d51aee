type: compression
material: EN 10270-1 SH
mean_diameter: 25
loads: [{force: 300, deflection: 30}]
service: {duty: static, seating: fixed_fixed}
