package utsrunner.network;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** One test's open connections, and the protocol's messages about them. */
public final class Network {
  private final Map<Integer, MemorySocket> sockets = new HashMap<>();
  private final BiConsumer<String, Map<String, Object>> runner;
  private int lastId;

  /** The consumer sends a notification, given its method and its params. */
  public Network(BiConsumer<String, Map<String, Object>> runner) {
    this.runner = runner;
  }

  /** Takes a {@code receive} notification. The detail is its bytes in Base64, or its reason. */
  public void receive(int id, String event, String detail) {
    MemorySocket socket = sockets.get(id);
    if (socket != null) {
      socket.receive(event, detail);
    }
  }

  public boolean hasConnections() {
    return !sockets.isEmpty();
  }

  int dial(MemorySocket socket, String host, int port, boolean tls) {
    sockets.put(++lastId, socket);
    runner.accept("dial", Map.of("connection", lastId, "host", host, "port", port, "tls", tls));
    return lastId;
  }

  void write(int id, byte[] bytes) {
    String base64 = Base64.getEncoder().encodeToString(bytes);
    runner.accept("write", Map.of("connection", id, "base64", base64));
  }

  void close(int id) {
    if (sockets.remove(id) != null) {
      runner.accept("close", Map.of("connection", id));
    }
  }
}
