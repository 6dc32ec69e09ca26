package lattice.spacetime;

import static lattice.spacetime.Checks.close;
import static lattice.spacetime.Checks.refused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class PhotonTest {
  private static final Schwarzschild CELL = Schwarzschild.UNIT;

  @Property(tries = 300, seed = "3")
  void isNullAndGivesBackItsFrame(
      @ForAll @DoubleRange(min = 1.01, max = 100) double r,
      @ForAll @DoubleRange(min = -2, max = 2) double velocity,
      @ForAll @DoubleRange(min = 0, max = 3.14) double angle) {
    Photon light = Photon.inFrame(CELL, 0, r, velocity, Math.cos(angle), Math.sin(angle));
    double sideways = Math.sqrt(CELL.f(r)) * light.angularMomentum() / r;
    close(light.frequencyAtInfinity(), Math.hypot(light.radialRate(), sideways), 1e-11);
    close(1, light.frequency(velocity), 1e-11);
    assertEquals(Math.cos(angle), light.outwardWaveNumber(velocity), 1e-11);
  }

  @Property(tries = 200, seed = "4")
  void obeysDopplersLawFromTheStaticFrame(
      @ForAll @DoubleRange(min = -0.99, max = 0.99) double speed,
      @ForAll @DoubleRange(min = 0, max = 3.14) double angle) {
    double gamma = 1 / Math.sqrt(1 - speed * speed);
    double velocity = gamma * speed * Math.sqrt(CELL.f(10));
    close(
        gamma * (1 - speed * Math.cos(angle)),
        Photon.launch(CELL, 10, angle).frequency(velocity),
        1e-13);
  }

  @Test
  void keepsItsDigitsWhenChasedAtTheHorizon() {
    double r = 1 + 1e-13;
    Photon light = Photon.launch(CELL, r, 0);
    close(light.frequencyAtInfinity() / 2, light.frequency(Math.sqrt(1 / r)), 1e-13);
  }

  @Test
  void refusesAndPrints() {
    refused("radius = 1", "the horizon", () -> Photon.launch(CELL, 1, 0));
    refused("angle = NaN", "finite", () -> Photon.launch(CELL, 2, Double.NaN));
    assertEquals(
        "Photon at r = 4: frequency at infinity 0.866025, dr/dlambda = 0.866025, J = 0",
        Photon.launch(CELL, 4, 0).toString());
  }
}
