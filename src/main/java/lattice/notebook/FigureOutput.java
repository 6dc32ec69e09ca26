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
    Map<String, Object> data = new TreeMap<>();
    data.put("application/vnd.plotly.v1+json", Plots.plotly(figure));
    String title = figure.getLayout() == null ? "" : figure.getLayout().getTitle();
    String text = title.isEmpty() ? "Figure" : title;
    try {
      // JupyterLab shows it pixel for pixel, so a sharper PNG would overflow the cell.
      data.put("image/png", Base64.getEncoder().encodeToString(Plots.png(figure)));
    } catch (UnsupportedOperationException noPicture) {
      text += "\nInteractive only. " + noPicture.getMessage();
    }
    data.put("text/plain", text);
    return new Output(data, Map.of());
  }
}
