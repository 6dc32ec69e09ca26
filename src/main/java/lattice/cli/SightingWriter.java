package lattice.cli;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import lattice.tracing.Sighting;

/** Writes sightings as CSV, in whole rows, with the fewest digits that give back each double. */
final class SightingWriter {
  private static final int BUFFERED_CHARS = 1 << 16;

  private final OutputStream out;
  private final boolean distances;
  private final StringBuilder rows = new StringBuilder();
  private double angle = Double.NaN;
  private String angleText = "";

  SightingWriter(OutputStream out, boolean distances) {
    this.out = out;
    this.distances = distances;
    rows.append("angle,cell,r_obs,z_flrw,z_lw").append(distances ? ",d_a,d_l\n" : "\n");
  }

  void write(Sighting sighting) {
    if (Double.compare(sighting.angle(), angle) != 0) {
      angle = sighting.angle();
      angleText = text(angle);
    }
    rows.append(angleText).append(',').append(sighting.cell());
    field(sighting.observerRadius());
    field(sighting.flrwRedshift());
    field(sighting.redshift());
    if (distances) {
      field(sighting.angularDiameterDistance());
      field(sighting.luminosityDistance());
    }
    rows.append('\n');
    if (rows.length() >= BUFFERED_CHARS) {
      flush();
    }
  }

  void flush() {
    try {
      out.write(rows.toString().getBytes(StandardCharsets.ISO_8859_1));
      rows.setLength(0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void field(double value) {
    rows.append(',').append(text(value));
  }

  /** Java 17's Double.toString would take as long as tracing the cell. */
  private static String text(double value) {
    return NumberOutput.toString(value, true);
  }
}
