"""Code that exists only to open what earlier releases stored. Nothing else depends on it."""
