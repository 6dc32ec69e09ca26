/** The command line. Its flags and columns are the interface; its classes are not. */
package lattice.cli;
