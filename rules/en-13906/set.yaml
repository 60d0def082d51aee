id: en-13906
version: "1"
title: "EN 13906: calculation of helical springs"
parts:
  compression.yaml: [compression]
  ../common/compression-service.yaml: [compression]
  ../common/temperature.yaml: [compression]
