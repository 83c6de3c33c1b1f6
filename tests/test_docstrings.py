"""Every public class, method and function has a NumPy-style docstring and a working example.

The examples in all other docstrings of the package run here too.
"""

import doctest
import inspect
from functools import cached_property
from importlib import import_module

import pytest
from numpydoc.docscrape import NumpyDocString

import eyt_explorer as eyt
from tests.support import ROOT


def public_callables_and_properties():
    """Two dicts by name: the public classes, methods and functions; and the public properties."""
    top = {name: getattr(eyt, name) for name in dir(eyt) if not name.startswith("_")}
    top["Picture"] = type(eyt.draw((2, 1)))
    callables, properties = dict(top), {}
    for class_name, kind in top.items():
        if not inspect.isclass(kind):
            continue
        ours = [base for base in reversed(kind.__mro__) if base.__module__.startswith("eyt_")]
        members = {name: member for base in ours for name, member in vars(base).items()}
        for name, member in members.items():
            if name.startswith("_"):
                continue
            if isinstance(member, property | cached_property):
                properties[f"{class_name}.{name}"] = member
            elif inspect.isfunction(member) or isinstance(member, classmethod | staticmethod):
                callables[f"{class_name}.{name}"] = getattr(kind, name)
    return callables, properties


CALLABLES, PROPERTIES = public_callables_and_properties()
EVERYTHING = CALLABLES | PROPERTIES
FUNCTIONS = [name for name, value in CALLABLES.items() if not inspect.isclass(value)]


def text_of(name):
    """A docstring of the object's own. `inspect.getdoc` would accept an inherited one."""
    return inspect.cleandoc(EVERYTHING[name].__doc__ or "")


def examples_of(name):
    """The examples, in an empty namespace, as a reader would type them."""
    return doctest.DocTestParser().get_doctest(text_of(name), {}, name, None, 0)


def constructor_of(kind):
    """The method that takes a class's arguments, or None if the package does not define one."""
    for base in kind.__mro__:
        if base.__module__.startswith("eyt_explorer"):
            for method in ("__init__", "__new__"):
                if method in vars(base):
                    return getattr(base, method)
    return None


def parameters_of(value):
    """The names of the public parameters of a class, method or function."""
    if inspect.isclass(value):
        value = constructor_of(value)
    if value is None:
        return set()
    names = inspect.signature(value).parameters
    return {name for name in names if name not in ("self", "cls") and not name.startswith("_")}


def described_in(section):
    """The names in a section that have a description. One entry may name several, as `i, j`."""
    names = [name for entry in section if entry.desc for name in entry.name.split(",")]
    return {name.strip().lstrip("\\*") for name in names}


def test_each_kind_of_public_name_is_found():
    classes = {"Chain", "Explorer", "Picture", "Operator", "Energies", "Multiplet", "Line"}
    functions = {"draw", "figure", "Chain.of_spins", "Tally.to_csv", "Picture.save"}
    assert classes | functions <= set(CALLABLES)
    assert {"Sector.dimension", "Sector.multiplicity"} <= set(PROPERTIES)


@pytest.mark.parametrize("name", EVERYTHING)
def test_there_is_a_summary(name):
    assert "".join(NumpyDocString(text_of(name))["Summary"])


@pytest.mark.parametrize("name", CALLABLES)
def test_each_parameter_is_described(name):
    """The fields of a value that users do not build themselves may stand under Attributes."""
    sections = NumpyDocString(text_of(name))
    parameters = parameters_of(CALLABLES[name])
    described = described_in(sections["Parameters"] + sections["Other Parameters"])
    if inspect.isclass(CALLABLES[name]):
        described |= described_in(sections["Attributes"]) & parameters
    assert described == parameters


@pytest.mark.parametrize("name", FUNCTIONS)
def test_the_result_is_described_unless_it_is_none(name):
    sections = NumpyDocString(text_of(name))
    returns_none = inspect.signature(CALLABLES[name]).return_annotation in (None, "None")
    assert returns_none or sections["Returns"] or sections["Yields"]


@pytest.mark.parametrize("name", CALLABLES)
def test_there_is_an_example(name):
    assert any(">>>" in line for line in NumpyDocString(text_of(name))["Examples"])


@pytest.mark.parametrize("name", [name for name in EVERYTHING if ">>>" in text_of(name)])
def test_the_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # an example may save a file
    assert doctest.DocTestRunner().run(examples_of(name)).failed == 0


WITH_EXAMPLES = [
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    for path in sorted(ROOT.glob("eyt_explorer/**/*.py"))
    if ">>>" in path.read_text(encoding="utf-8")
]


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_of_inner_names_run(name):
    """These may use the names of their module."""
    public = {value.__doc__ for value in EVERYTHING.values()}
    runner = doctest.DocTestRunner()
    for test in doctest.DocTestFinder().find(import_module(name)):
        if test.docstring not in public:
            runner.run(test)
    assert runner.failures == 0
