/**
 * The paper's method (Section VI, Appendix C): straight lines through flat Williams-Ellis blocks.
 * Lengths and times are in the cell's Schwarzschild radius R.
 */
package lattice.regge;
