"""The Haldane–Shastry chain: from spinons, and from its Hamiltonian."""
