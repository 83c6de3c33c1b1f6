"""The Spectrum panel."""

from .heisenberg import SpectrumPanel

__all__ = ["SpectrumPanel"]
