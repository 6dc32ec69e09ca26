package lattice.spacetime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.function.Executable;

/** Assertions for the analytic tests. */
public final class Checks {
  private Checks() {}

  public static void close(double expected, double actual, double relative) {
    assertTrue(Double.isFinite(expected), "the expected value is " + expected);
    assertEquals(expected, actual, relative * Math.abs(expected));
  }

  /** The refusal starts with "name = value" and its range contains {@code allowed}. */
  public static void refused(String nameAndValue, String allowed, Executable action) {
    String message = assertThrows(IllegalArgumentException.class, action).getMessage();
    String start = nameAndValue + " is not allowed: it must be ";
    assertTrue(message.startsWith(start) && message.indexOf(allowed, start.length()) >= 0, message);
  }

  /** The five-point derivative, with step {@code h}. */
  public static double slope(DoubleUnaryOperator f, double x, double h) {
    double near = f.applyAsDouble(x + h) - f.applyAsDouble(x - h);
    double far = f.applyAsDouble(x + 2 * h) - f.applyAsDouble(x - 2 * h);
    return (8 * near - far) / (12 * h);
  }
}
