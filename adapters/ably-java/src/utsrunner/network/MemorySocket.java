package utsrunner.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.net.SocketException;
import java.net.SocketImpl;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Base64;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import utsrunner.threads.Hooks;
import utsrunner.threads.Scheduler;

/** A socket whose other end is the runner. It fails as the JDK's own does. */
final class MemorySocket extends Socket {
  private final Network network;
  private final boolean tls;
  private final Deque<ByteBuffer> received = new ArrayDeque<>();
  private int id;
  private int readTimeout;
  private boolean open;
  private boolean ended;
  private boolean closed;
  private String failure;

  MemorySocket(Network network, boolean tls) throws SocketException {
    super((SocketImpl) null);
    this.network = network;
    this.tls = tls;
  }

  void receive(String event, String detail) {
    switch (event) {
      case "open" -> open = true;
      case "data" -> received.add(ByteBuffer.wrap(Base64.getDecoder().decode(detail)));
      case "end" -> ended = true;
      default -> failure = detail;
    }
    Scheduler.signal(this);
  }

  @Override
  public void connect(SocketAddress endpoint, int timeout) throws IOException {
    InetSocketAddress address = (InetSocketAddress) endpoint;
    id = network.dial(this, address.getHostString(), address.getPort(), tls);
    await(() -> open, timeout, "Connect timed out");
    if (!open) {
      throw switch (failure) {
        case "dns" -> new UnknownHostException(address.getHostString());
        case "timeout" -> new SocketTimeoutException("Connect timed out");
        default -> new ConnectException("Connection " + failure);
      };
    }
  }

  @Override
  public InputStream getInputStream() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        return take(buffer, offset, length);
      }
    };
  }

  @Override
  public OutputStream getOutputStream() {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] buffer, int offset, int length) throws IOException {
        if (closed || failure != null) {
          throw new SocketException(closed ? "Socket closed" : "Broken pipe");
        }
        network.write(id, Arrays.copyOfRange(buffer, offset, offset + length));
      }
    };
  }

  @Override
  public void setSoTimeout(int timeout) {
    readTimeout = timeout;
  }

  @Override
  public int getSoTimeout() {
    return readTimeout;
  }

  @Override
  public boolean isClosed() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    network.close(id);
    Scheduler.signal(this);
  }

  private int take(byte[] buffer, int offset, int length) throws IOException {
    // OkHttp polls a pooled connection by reading for 1 ms, which a stopped clock never ends.
    int timeout = readTimeout == 1 ? -1 : readTimeout;
    await(() -> ended || !received.isEmpty(), timeout, "Read timed out");
    ByteBuffer chunk = received.peek();
    if (chunk == null) {
      if (ended) {
        return -1;
      }
      throw failure.equals("timeout")
          ? new SocketTimeoutException("Read timed out")
          : new SocketException("Connection reset");
    }
    int count = Math.min(length, chunk.remaining());
    chunk.get(buffer, offset, count);
    if (!chunk.hasRemaining()) {
      received.remove();
    }
    return count;
  }

  /** Returns when the condition holds or the connection has failed. A timeout of 0 is none. */
  private void await(BooleanSupplier condition, int timeout, String late) throws IOException {
    long deadline = timeout == 0 ? Scheduler.NEVER : Hooks.after(timeout);
    BooleanSupplier over = () -> closed || failure != null || condition.getAsBoolean();
    if (!Scheduler.await(this, over, deadline)) {
      throw new SocketTimeoutException(late);
    }
    if (closed) {
      throw new SocketException("Socket closed");
    }
  }
}
