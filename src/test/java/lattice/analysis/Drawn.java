package lattice.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import tech.tablesaw.plotly.components.Figure;

/** A figure as plotly.js and a reader of the PNG get it. */
final class Drawn {
  private final Figure figure;
  private final JsonNode json;
  private BufferedImage image;

  Drawn(Figure figure) {
    this.figure = figure;
    json = new ObjectMapper().valueToTree(Plots.plotly(figure));
  }

  Drawn(Chart chart) {
    this(chart.figure());
  }

  JsonNode at(String pointer) {
    return json.requiredAt(pointer);
  }

  String text(String pointer) {
    return at(pointer).asText();
  }

  double[] numbers(String pointer) {
    JsonNode node = at(pointer);
    if (node.isArray()) {
      return node.valueStream().mapToDouble(item -> item.asDouble(Double.NaN)).toArray();
    }
    byte[] bytes = Base64.getDecoder().decode(node.get("bdata").asText());
    DoubleBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    double[] numbers = new double[buffer.remaining()];
    buffer.get(numbers);
    return numbers;
  }

  BufferedImage image() {
    if (image == null) {
      try {
        image = ImageIO.read(new ByteArrayInputStream(Plots.png(figure)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return image;
  }

  /** The middle, in pixels, of each run of columns of the PNG that hold this colour. */
  double[] patches(String colour) {
    int rgb = 0xff000000 | Integer.decode(colour);
    int height = image().getHeight();
    int[] columns =
        IntStream.range(0, image.getWidth())
            .filter(x -> IntStream.range(0, height).anyMatch(y -> image.getRGB(x, y) == rgb))
            .toArray();
    int[] starts =
        IntStream.rangeClosed(0, columns.length)
            .filter(i -> i == 0 || i == columns.length || columns[i] > columns[i - 1] + 1)
            .toArray();
    return IntStream.range(1, starts.length)
        .mapToDouble(i -> (columns[starts[i - 1]] + columns[starts[i] - 1]) / 2.0)
        .toArray();
  }
}
