"""Each scheme's arithmetic for one cell, written once. docs/development.md says how it is run.

This is NumPy code on single numbers. A back end calls it on symbols instead, and turns what it
records into vector code, C, CUDA or JAX. So a choice by a cell's value is ``where``, not ``if``.
"""
