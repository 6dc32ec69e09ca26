package lattice.regge;

/** A face by which a particle leaves its block. */
public enum Face {
  /** Into the next interval of t. */
  TOP,
  /** Into the next interval of φ. */
  BACK,
  /** Into the previous interval of φ. */
  FRONT,
  /** Into the next shell out: the paper's right face. */
  OUTER,
  /** Into the next shell in: the paper's left face. */
  INNER
}
