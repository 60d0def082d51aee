id: anccem
version: "1"
title: "Anccem guide 5/2007: tolerances and their compatibility with a Cpk"
parts:
  compression.yaml: [compression]
  cpk.yaml: [compression]
