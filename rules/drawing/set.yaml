id: drawing
version: "1"
title: Does the drawing agree with itself?
parts:
  service.yaml: [compression]
  helical.yaml: [compression]
  axial.yaml: [compression]
  compression.yaml: [compression]
