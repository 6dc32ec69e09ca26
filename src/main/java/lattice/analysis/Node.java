package lattice.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A JSON-like object. Values are text, numbers, flags, nodes, lists and arrays of doubles. */
final class Node {
  private final Map<String, Object> values = new TreeMap<>();

  /** A shallow copy. */
  Node copy() {
    Node copy = new Node();
    copy.values.putAll(values);
    return copy;
  }

  Map<String, Object> entries() {
    return values;
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  Object get(String key) {
    return values.get(key);
  }

  Object remove(String key) {
    return values.remove(key);
  }

  /** Null removes the key. */
  Node set(String key, Object value) {
    values.compute(key, (unusedKey, unusedValue) -> value);
    return this;
  }

  Node setDefault(String key, Object value) {
    values.putIfAbsent(key, value);
    return this;
  }

  /** The node at {@code key}, which is added if there is none. */
  Node child(String key) {
    return (Node) values.computeIfAbsent(key, unused -> new Node());
  }

  String text(String key, String otherwise) {
    return get(key) instanceof String text ? text : otherwise;
  }

  double number(String key, double otherwise) {
    return get(key) instanceof Number number ? number.doubleValue() : otherwise;
  }

  boolean flag(String key, boolean otherwise) {
    return get(key) instanceof Boolean flag ? flag : otherwise;
  }

  double[] numbers(String key) {
    return get(key) instanceof double[] numbers ? numbers : new double[0];
  }

  <T> List<T> list(String key, Class<T> type) {
    return get(key) instanceof List<?> list ? list.stream().map(type::cast).toList() : List.of();
  }
}
