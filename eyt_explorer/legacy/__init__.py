"""Code that exists only to open the pickles of earlier releases. Nothing else depends on it.

A pickle names the modules and classes of its day, and holds their attributes as they were.

- `modules` redirects the old module names.
- `values` supplies old functions, and converts old attributes.
- `operators` converts the operators of release 0.2.
- `scipy_states` opens the objects of an older scipy that lie inside our operators.
"""
