id: uni-7900
version: "1"
title: "UNI 7900: helical springs"
parts:
  compression.yaml: [compression]
  ../common/compression-service.yaml: [compression]
  ../common/temperature.yaml: [compression]
