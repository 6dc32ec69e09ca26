/** Universes: Coxeter lattices, scale factors, FLRW counterparts and cells of unequal mass. */
package lattice.cosmology;
