"""Runs a peer script on lincov's input: same_input.py SCRIPT ARGUMENTS... with JSON on standard input.

The JSON holds "targets" and, where the script would draw its own, "basis". Matrices are flat, row by row.
"""
import importlib.machinery
import json
import math
import sys
import types

given = json.load(sys.stdin)
sys.argv.pop(0)
script = types.ModuleType("script")
importlib.machinery.SourceFileLoader("script", sys.argv[0]).exec_module(script)


def rows(flat):
    n = math.isqrt(len(flat))
    return [flat[i * n:(i + 1) * n] for i in range(n)]


targets = map(rows, given["targets"])
script.wishart = lambda n, rng: [value for i, row in enumerate(next(targets)) for value in row[i:]]
if given["basis"]:
    script.basis_of = lambda spec, rng: [rows(matrix) for matrix in given["basis"]]
script.main()
