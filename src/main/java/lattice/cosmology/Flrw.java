package lattice.cosmology;

import java.util.function.DoubleUnaryOperator;
import lattice.internal.Quadrature;
import lattice.internal.Require;
import org.apache.commons.math3.util.FastMath;

/**
 * Distances in an FLRW universe of dust, curvature and Λ, as seen by one observer. They are in Mpc
 * if it was made from H₀, and in R if it is a {@link LatticeUniverse#counterpart}.
 */
public final class Flrw {
  private static final double LIGHT_SPEED_KM_PER_S = 299_792.458;

  private final double hubbleLength;
  private final double omegaMatter;
  private final double omegaCurvature;
  private final double omegaLambda;

  /** Whether lengths are in Mpc, or else in R. */
  final boolean inMegaparsecs;

  Flrw(
      double hubbleLength,
      boolean inMegaparsecs,
      double omegaMatter,
      double omegaCurvature,
      double omegaLambda) {
    this.inMegaparsecs = inMegaparsecs;
    this.hubbleLength = hubbleLength;
    this.omegaMatter = omegaMatter;
    this.omegaCurvature = omegaCurvature;
    this.omegaLambda = omegaLambda;
  }

  /** The universe with H₀ in km/s/Mpc and today's Ω_m and Ω_Λ. It must have had a big bang. */
  public static Flrw of(double hubbleConstant, double omegaMatter, double omegaLambda) {
    Require.within("Hubble constant", hubbleConstant, 1e-6, 1e6);
    Require.within("omega matter", omegaMatter, 0, 1e3);
    Require.within("omega lambda", omegaLambda, -1e3, 1e3);
    double curvature = 1 - omegaMatter - omegaLambda;
    // Ω's that sum to 1 as typed are flat, whatever their rounding.
    curvature = Math.abs(curvature) < 1e-15 && omegaMatter > 0 ? 0 : curvature;
    // Nearer to loitering than this, rounding in H² would decide the distances.
    double most = loiteringLambda(omegaMatter) * (omegaMatter == 0 ? 1 : 1 - 1e-6);
    if (omegaLambda >= most && (curvature < 0 || omegaMatter == 0)) {
      throw Require.refusal(
          "omega lambda",
          omegaLambda,
          "below "
              + Require.brief(most)
              + ": with omega matter = "
              + Require.show(omegaMatter)
              + " this universe has no big bang");
    }
    return new Flrw(
        LIGHT_SPEED_KM_PER_S / hubbleConstant, true, omegaMatter, curvature, omegaLambda);
  }

  /** The Ω_Λ for which H² has a double zero in the past. */
  private static double loiteringLambda(double omegaMatter) {
    if (omegaMatter < 1e-100) {
      return 1;
    }
    double x = (1 - omegaMatter) / omegaMatter;
    double root = x > 1 ? Math.cosh(FastMath.acosh(x) / 3) : Math.cos(Math.acos(x) / 3);
    return 4 * omegaMatter * root * root * root;
  }

  /** (H/H₀)², in a form that does not cancel near z = 0 when the Ω's are large. */
  private double squaredRate(double z) {
    return 1 + z * (omegaMatter * (3 + z * (3 + z)) + omegaCurvature * (2 + z));
  }

  /** c/H₀. */
  public double hubbleLength() {
    return hubbleLength;
  }

  /** Ω_m at the observer. */
  public double omegaMatter() {
    return omegaMatter;
  }

  /** Ω_k at the observer: positive if open. */
  public double omegaCurvature() {
    return omegaCurvature;
  }

  /** Ω_Λ at the observer. */
  public double omegaLambda() {
    return omegaLambda;
  }

  /** c times the time that the light has travelled. */
  public double lookbackDistance(double z) {
    return overLogRedshift(z, x -> 1);
  }

  /** The comoving distance along the line of sight. */
  public double comovingDistance(double z) {
    return overLogRedshift(z, x -> x);
  }

  /** The angular-diameter distance. It is a size, so it stays positive past the antipode. */
  public double angularDiameterDistance(double z) {
    double distance = comovingDistance(z);
    double angle = Math.sqrt(Math.abs(omegaCurvature)) * distance / hubbleLength;
    double across = omegaCurvature > 0 ? Math.sinh(angle) : Math.abs(Math.sin(angle));
    return distance * (angle == 0 ? 1 : across / angle) / (1 + z);
  }

  /** The luminosity distance. */
  public double luminosityDistance(double z) {
    return (1 + z) * (1 + z) * angularDiameterDistance(z);
  }

  /** The angular-diameter distance of a beam that meets no matter and no shear. */
  public double emptyBeamDistance(double z) {
    return overLogRedshift(z, x -> 1 / x);
  }

  private double overLogRedshift(double z, DoubleUnaryOperator weight) {
    DoubleUnaryOperator integrand =
        log -> weight.applyAsDouble(Math.exp(log)) / Math.sqrt(squaredRate(Math.expm1(log)));
    return hubbleLength * Quadrature.integrate(integrand, 0, Math.log1p(redshift(z)));
  }

  private static double redshift(double z) {
    return Require.within("redshift", z, 0, 1e100);
  }

  @Override
  public String toString() {
    return "FLRW: c/H0 = "
        + Require.brief(hubbleLength)
        + (inMegaparsecs ? " Mpc" : " R")
        + ", Omega_m = "
        + Require.brief(omegaMatter)
        + ", Omega_k = "
        + Require.brief(omegaCurvature)
        + ", Omega_Lambda = "
        + Require.brief(omegaLambda);
  }
}
