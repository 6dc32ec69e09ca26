/**
 * Helpers that the engine's packages share. Not part of the API: they may change in any release.
 */
package lattice.internal;
