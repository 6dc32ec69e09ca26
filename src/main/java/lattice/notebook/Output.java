package lattice.notebook;

import java.util.Map;

/** One output of a cell: its forms by MIME type, and Jupyter's metadata about them. */
record Output(Map<String, Object> data, Map<String, Object> metadata) {
  static Output html(String html, String text, Map<String, Object> metadata) {
    return new Output(Map.of("text/html", html, "text/plain", text), metadata);
  }
}
