id: mechanics
version: "1"
title: Plain mechanics at 20 °C
parts:
  service.yaml: [compression]
  helical.yaml: [compression]
  axial.yaml: [compression]
  compression.yaml: [compression]
