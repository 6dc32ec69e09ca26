/** The cell-to-cell loop, boundary rules, sightings, outcomes and parallel surveys. */
package lattice.tracing;
