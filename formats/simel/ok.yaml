id: simel.ok
extends: simel.answer
title: The concentrator's answer to a file that it has loaded
names: ["*.ok", "*.ok.bz2"]
sample: samples/F1_0999_20190305_20190306.0.ok
