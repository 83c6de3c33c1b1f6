"""numpy, loaded on first use: most work needs none, and it takes longer to load than the core."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__all__ = ["np"]


class _Numpy:
    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):  # tools that inspect a module's names must not set it off
            raise AttributeError(name)
        setattr(self, name, value := getattr(import_module("numpy"), name))
        return value


if TYPE_CHECKING:
    import numpy as np
else:
    np = _Numpy()
