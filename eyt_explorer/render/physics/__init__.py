"""Pictures of states, energy levels and neutron scattering.

states.py       a state as a sum of rings of spins
amplitudes.py   the coefficients in such a sum
spectra.py      the Haldane–Shastry levels, and the spinon dispersion
energies.py     the energies of a model that was diagonalised
neutrons.py     the dynamical structure factor S(q, ω)
"""
