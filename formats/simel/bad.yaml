id: simel.bad
extends: simel.answer
title: The concentrator's answer to a file that it has refused, wholly (.bad) or in part (.bad2)
names: ["*.bad", "*.bad{variant:number}", "*.bad.bz2", "*.bad{variant:number}.bz2"]
sample: samples/F1_0999_20190305_20190306.1.bad2
