package lattice.tracing;

import lattice.spacetime.Photon;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;

/** A ray and its beam from the geodesic and deviation equations, in small Runge-Kutta steps. */
final class IntegratedBeam implements FirstOrderDifferentialEquations {
  private static final ClassicalRungeKuttaIntegrator STEPPER = new ClassicalRungeKuttaIntegrator(1);

  /** r, dr/dλ, φ; then two neighbours' offsets in the plane, across it, and the rates of those. */
  private double[] state = {0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 1};

  private double mass;
  private double momentum;
  private int caustics;

  IntegratedBeam copy() {
    IntegratedBeam copy = new IntegratedBeam();
    copy.state = state.clone();
    copy.caustics = caustics;
    return copy;
  }

  /** Follows this light until it climbs through radius {@code end}. */
  void carry(Photon light, double end) {
    mass = light.geometry().schwarzschildRadius();
    momentum = light.angularMomentum();
    state[0] = light.radius();
    state[1] = light.radialRate();
    state[2] = 0;
    while (state[1] <= 0 || Math.abs(state[0] - end) > 1e-13 * end) {
      double step = 1e-3 * state[0] / light.frequencyAtInfinity();
      double area = area();
      double length = state[1] > 0 ? Math.min(step, (end - state[0]) / state[1]) : step;
      state = STEPPER.singleStep(this, 0, state, length);
      caustics += Math.signum(area) * area() < 0 ? 1 : 0;
    }
  }

  /** Turns the orbital plane about the ray. */
  void turn(double twist) {
    for (int i : new int[] {3, 4, 7, 8}) {
      double inPlane = state[i];
      state[i] = Math.cos(twist) * inPlane + Math.sin(twist) * state[i + 2];
      state[i + 2] = Math.cos(twist) * state[i + 2] - Math.sin(twist) * inPlane;
    }
  }

  private double area() {
    return state[3] * state[6] - state[4] * state[5];
  }

  double sweep() {
    return state[2];
  }

  double[][] widths() {
    return new double[][] {{state[3], state[4]}, {state[5], state[6]}};
  }

  int caustics() {
    return caustics;
  }

  @Override
  public int getDimension() {
    return state.length;
  }

  @Override
  public void computeDerivatives(double affine, double[] y, double[] rates) {
    double r = y[0];
    double spin = momentum / (r * r);
    double tide = 1.5 * mass * spin * spin / r;
    rates[0] = y[1];
    rates[1] = spin * spin * (r - 1.5 * mass);
    rates[2] = spin;
    for (int i = 3; i < 7; i++) {
      rates[i] = y[i + 4];
      rates[i + 4] = (i < 5 ? tide : -tide) * y[i];
    }
  }
}
