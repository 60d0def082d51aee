type: compression
material: EN 10270-2 VDSiCr
mean_diameter: 30
loads: [{force: 200}, {force: 450}]
stroke: 12
service: {cycles: 1e7, frequency: 10, seating: fixed_fixed}
