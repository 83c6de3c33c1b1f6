"""Exercises, and the judging of a student's work."""
