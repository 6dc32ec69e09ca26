package lattice.internal;

import java.math.BigDecimal;
import java.math.MathContext;

/** Input checks. A refusal names the parameter, its value and what is allowed. NaN never passes. */
public final class Require {
  private Require() {}

  /** The refusal "{@code name} = {@code value} is not allowed: it must be {@code allowed}". */
  public static IllegalArgumentException refusal(String name, Object value, String allowed) {
    String shown = value instanceof Double number ? show(number) : String.valueOf(value);
    return new IllegalArgumentException(
        name + " = " + shown + " is not allowed: it must be " + allowed);
  }

  /** Returns {@code value} if it is not null. */
  public static <T> T given(String name, T value) {
    if (value == null) {
      throw refusal(name, null, "given");
    }
    return value;
  }

  /** Returns {@code value} if it is finite. */
  public static double finite(String name, double value) {
    if (!Double.isFinite(value)) {
      throw refusal(name, value, "a finite number");
    }
    return value;
  }

  /** Returns {@code value} if it is finite and above {@code low}. */
  public static double above(String name, double value, double low) {
    if (!(value > low && Double.isFinite(value))) {
      throw refusal(name, value, "finite and above " + show(low));
    }
    return value;
  }

  /** Returns {@code value} if it lies between the ends, or on one. */
  public static double within(String name, double value, double low, double high) {
    if (!(value >= low && value <= high)) {
      throw refusal(name, value, "from " + show(low) + " to " + show(high));
    }
    return value;
  }

  /** A number in full, without a trailing ".0", in every locale. */
  public static String show(double value) {
    return Double.toString(value).replaceFirst("\\.0(?=E|$)", "").replace('E', 'e');
  }

  /** A number to six digits, for summaries. */
  public static String brief(double value) {
    return Double.isFinite(value) ? rounded(value, 6, 7) : show(value);
  }

  /** A finite number to so many digits, with an exponent below 10⁻³ or from 10^plainDigits. */
  public static String rounded(Number value, int digits, int plainDigits) {
    // Not through a double: Java 17 prints 1e23 as 9.999999999999999e22.
    BigDecimal rounded =
        new BigDecimal(value.toString()).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -3 && exponent < plainDigits
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
