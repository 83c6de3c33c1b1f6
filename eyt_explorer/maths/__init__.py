"""The mathematics, as plain functions on tuples and integers. It imports nothing else of ours."""
