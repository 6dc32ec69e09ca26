package lattice.notebook;

import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import lattice.analysis.Plots;
import tech.tablesaw.plotly.components.Figure;

/** A figure as an interactive plot, with a PNG for viewers such as GitHub that run no scripts. */
final class FigureOutput {
  private FigureOutput() {}

  static Output of(Figure figure) {
    Map<String, Object> plotly = Plots.plotly(figure);
    Map<String, Object> data = new TreeMap<>();
    data.put("application/vnd.plotly.v1+json", plotly);
    String title = figure.getLayout() == null ? "" : figure.getLayout().getTitle();
    String text = title.isEmpty() ? "Figure" : title;
    try {
      data.put("image/png", Base64.getEncoder().encodeToString(Plots.png(figure)));
    } catch (UnsupportedOperationException noPicture) {
      data.put("text/plain", text + "\nInteractive only. " + noPicture.getMessage());
      return new Output(data, Map.of());
    }
    data.put("text/plain", text);
    // The PNG has twice the pixels, for sharp screens and slides.
    Object width = ((Map<?, ?>) plotly.get("layout")).get("width");
    return new Output(data, Map.of("image/png", Map.of("width", width)));
  }
}
