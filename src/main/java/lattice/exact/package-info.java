/** The exact tracer: events from the continuum geodesics, with no grid. */
package lattice.exact;
