"""The drivers: each estimates the cost of some work, chooses a method from maths/, and runs it.

They take plain values and return plain values. The public classes of core/ wrap the results.
"""
