package network

var Lattice = (*Network).lattice
