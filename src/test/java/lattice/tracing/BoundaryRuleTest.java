package lattice.tracing;

import static lattice.exact.Rays.FLAT;
import static lattice.exact.Rays.column;
import static lattice.exact.Rays.last;
import static lattice.exact.Rays.sightings;
import static lattice.spacetime.Checks.close;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import lattice.cosmology.LatticeUniverse;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class BoundaryRuleTest {
  private static final Survey SURVEY = Survey.of(FLAT).fromRadius(1e4).withDistances();

  @Test
  void thePapersRuleKeepsTheAngularMomentum() {
    Table rows = sightings(SURVEY);
    close(1e4, rows.doubleColumn("angular_momentum").min(), 1e-13);
    close(1e4, rows.doubleColumn("angular_momentum").max(), 1e-13);
  }

  @Test
  void aRandomPlaneKeepsTheRedshiftsAndLessensTheShear() {
    Table paper = sightings(SURVEY);
    Table random = sightings(SURVEY.withBoundaryRule(BoundaryRule.randomPlane()));
    assertArrayEquals(column(paper, "z_lw"), column(random, "z_lw"));
    assertTrue(last(random, "shear") < last(paper, "shear"));
  }

  @Test
  void aRandomImpactIsUniformOverTheDisc() {
    SplittableRandom random = new SplittableRandom(1);
    double[] areas = new double[2000];
    double[] turns = new double[areas.length];
    for (int i = 0; i < areas.length; i++) {
      Incidence entry = BoundaryRule.randomImpact().enter(Incidence.of(1, 0), random);
      areas[i] = entry.sin() * entry.sin();
      turns[i] = entry.twist() / (2 * Math.PI);
    }
    KolmogorovSmirnovTest test = new KolmogorovSmirnovTest();
    double limit = 1.63 / Math.sqrt(areas.length); // the 1% level
    assertTrue(test.kolmogorovSmirnovStatistic(new UniformRealDistribution(), areas) < limit);
    assertTrue(test.kolmogorovSmirnovStatistic(new UniformRealDistribution(), turns) < limit);
  }

  @Test
  void eachSeedAndEachRayDrawsItsOwnNumbers() {
    Survey survey = SURVEY.withBoundaryRule(BoundaryRule.randomPlane()).withSeed(1);
    double distance = last(sightings(survey), "d_l");
    assertEquals(distance, last(sightings(survey), "d_l"));
    assertNotEquals(distance, last(sightings(survey.withSeed(2)), "d_l"));
    assertNotEquals(distance, last(sightings(survey.atAngles(Math.PI / 2, Math.PI / 2)), "d_l"));
  }

  @Test
  void aUsersRuleSetsTheChord() {
    // Far from the mass a chord at angle α to the normal is 2 r_b cos α long.
    Survey survey = Survey.of(LatticeUniverse.flat(1e14)).fromRadius(0.9e14).across(2);
    double[] times =
        column(sightings(survey.withBoundaryRule((leaving, random) -> Incidence.of(3, 4))), "tau");
    close(2e14 * 0.6, times[1] - times[0], 1e-5);
  }

  @Test
  void aRayThatOnlyGrazesEachCellIsNeverSeen() {
    Survey survey = SURVEY.withBoundaryRule((leaving, random) -> Incidence.of(0, 1));
    assertEquals(0, sightings(survey).rowCount());
  }

  @Test
  void aDirectionMustHaveALength() {
    assertThrows(IllegalArgumentException.class, () -> Incidence.of(0, 0));
    assertThrows(IllegalArgumentException.class, () -> Incidence.of(Double.NaN, 1));
    assertThrows(IllegalArgumentException.class, () -> Incidence.of(1, 1).withTwist(Double.NaN));
  }
}
