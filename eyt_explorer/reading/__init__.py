"""Parsing and validating all input, for the library, the explorer and the command line alike.

A reader returns plain integers, tuples or a `Site`, or raises an error that says how to mend the
input. By convention `read_…` takes any Python value, and `typed_…` takes the text of a text box or
a command line.

- Numbers: `scalars`, and `answers` for a student's.
- Chains and models: `chains`, `sites`, `models`, `methods`.
- Shapes and sectors: `shapes`, `sectors`, and `names` for names such as "octet".
- Tableaux: `notation` and `latex` split a text into cells; `fillings` and `letters` check them.
- `students` reads the names of a class from a file.
- `needs` refuses the features that a site does not have.
"""
