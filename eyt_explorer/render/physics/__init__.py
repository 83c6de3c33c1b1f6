"""Pictures of states, energy levels and neutron scattering."""
