id: simel.INMECLOS
extends: simel.INMECL
title: Monthly energy of each supply point of types 3 to 5, as published
source: Its name is public; the layout is our guess, INMECL's
names: ["INMECLOS_{closure:2}_{party:4}_{side:2}_{month:month}_{created:date}.{version:number}"]
parties: { recipient: party }
allowEmpty: true
sample: samples/INMECLOS_HP_0871_P2_201903_20191030.0
