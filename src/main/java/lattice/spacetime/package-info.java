/**
 * One cell's geometry: the metric, radial free fall, CF and LW time, and light in local frames.
 * Units have G = c = 1, with lengths and times in the Schwarzschild radius R of the launch cell.
 */
package lattice.spacetime;
