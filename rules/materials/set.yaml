id: materials
version: "1"
title: Materials, their strengths and their Goodman lines
parts:
  catalogue.yaml: []
  properties.yaml: [compression]
  wire.yaml: [compression]
  goodman.yaml: [compression]
