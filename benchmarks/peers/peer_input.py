"""Prints what a peer script works on: peer_input.py SCRIPT SPEC SEED FITS.

The first line is the basis as JSON. Each further line is a covariance matrix, row by row.
"""
import json
import random
import runpy
import sys

script = runpy.run_path(sys.argv[1])
spec, seed, fits = sys.argv[2], int(sys.argv[3]), int(sys.argv[4])
basis = script["basis_of"](spec, random.Random(seed))
print(json.dumps(basis))
n, data = len(basis[0]), random.Random(f"data {seed}")
for _ in range(fits):
    print(*(entry for row in script["symmetric"](n, script["wishart"](n, data)) for entry in row))
