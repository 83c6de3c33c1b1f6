"""Code that exists only to keep the pickles and the site addresses of earlier releases working.

The package's `__init__.py` switches on what pickles need, and hosts/ reads `course`, which has the
notebooks' earlier names and cells. The mathematics and the public classes do not depend on it.

A pickle names the modules and classes of its day, and holds their attributes as they were.

- `modules` redirects the old module names.
- `values` supplies old functions, and converts old attributes.
- `operators` converts the operators of release 0.2.
- `scipy_states` opens those of releases 0.3 and 0.4, and the objects of an older scipy inside them.
"""
