package lattice.exact;

import static lattice.exact.Rays.EXACT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import lattice.ReferenceRay;
import lattice.tracing.SurveyResult;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceRaysTest {
  static List<ReferenceRay> plain() {
    return ReferenceRay.in("rays.csv");
  }

  static List<ReferenceRay> extended() {
    return ReferenceRay.in("rays-extended.csv");
  }

  @ParameterizedTest
  @MethodSource("plain")
  void matchesTheIndependentIntegration(ReferenceRay ray) {
    assertMatches(ray, ray.survey().trace(EXACT));
  }

  @ParameterizedTest
  @MethodSource("extended")
  void matchesItWithLambdaMassesAndDistances(ReferenceRay ray) {
    assertMatches(ray, ray.survey().withDistances().trace(EXACT));
  }

  private static void assertMatches(ReferenceRay ray, SurveyResult result) {
    assertEquals(ray.rows().size(), result.table().rowCount());
    assertEquals(ray.text("outcome"), Rays.outcome(result));
    assertEquals(0, ray.errorOf(result.table()), 1e-10);
  }
}
