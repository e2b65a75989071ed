id: simel.RF5D
extends: simel.F5D
title: Billed hourly energy of supply points of type 5, after a claim
description: The layout of F5D.
source: gisce/cchloader
names: ["RF5D_{distributor:4}_{retailer:4}_{created:date}.{version:number}"]
sample: samples/RF5D_0999_0871_20190520.0
