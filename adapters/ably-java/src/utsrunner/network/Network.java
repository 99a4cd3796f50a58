package utsrunner.network;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;

/** One test's open connections, and the protocol's messages about them. */
public final class Network {
  private final Map<Integer, MemorySocket> sockets = new HashMap<>();
  private final Runner runner;
  private int lastId;

  /** Takes a notification, with the names and values of its params in turn. */
  public interface Runner {
    void notify(String method, Object... params);
  }

  public Network(Runner runner) {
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
    runner.notify("dial", "connection", lastId, "host", host, "port", port, "tls", tls);
    return lastId;
  }

  void write(int id, byte[] bytes) {
    String base64 = Base64.getEncoder().encodeToString(bytes);
    runner.notify("write", "connection", id, "base64", base64);
  }

  void close(int id) {
    if (sockets.remove(id) != null) {
      runner.notify("close", "connection", id);
    }
  }
}
