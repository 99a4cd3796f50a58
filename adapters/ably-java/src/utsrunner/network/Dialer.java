package utsrunner.network;

import java.lang.reflect.Field;
import java.net.InetAddress;
import java.net.ProxySelector;
import java.net.Socket;
import java.net.SocketException;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import javax.net.SocketFactory;
import javax.net.ssl.SSLSocketFactory;
import okhttp3.Address;
import okhttp3.OkHttpClient;
import okhttp3.internal.Util;
import okhttp3.internal.concurrent.TaskRunner;
import okio.AsyncTimeout;

/** Joins OkHttp to the runner's connections. The agent sends three of OkHttp's calls here. */
public final class Dialer {
  private static final byte[] LOOPBACK = {127, 0, 0, 1};
  private static final ProxySelector NO_PROXY = ProxySelector.of(null);
  private static final NoTls NO_TLS = new NoTls();
  private static Network network;

  private Dialer() {}

  /** Starts a test. OkHttp's shared threads ended with the last one, so it must forget them. */
  public static void use(Network next) throws ReflectiveOperationException {
    network = next;
    var threads = new TaskRunner.RealBackend(Util.threadFactory("OkHttp TaskRunner", true));
    ReentrantLock lock = new ReentrantLock();
    replace(TaskRunner.class, "INSTANCE", new TaskRunner(threads));
    replace(AsyncTimeout.class, "head", null);
    replace(AsyncTimeout.class, "lock", lock);
    replace(AsyncTimeout.class, "condition", lock.newCondition());
  }

  /** Every name resolves: the runner says whether it exists when it is dialled. */
  public static OkHttpClient build(OkHttpClient.Builder builder) {
    return builder
        .dns(host -> List.of(InetAddress.getByAddress(host, LOOPBACK)))
        .proxySelector(NO_PROXY)
        // Left alone, each client would read every certificate that the machine trusts.
        .sslSocketFactory(NO_TLS, NO_TLS)
        .build();
  }

  public static SocketFactory socketFactory(Address address) {
    return new NoTls() {
      @Override
      public Socket createSocket() throws SocketException {
        return new MemorySocket(network, address.url().isHttps());
      }
    };
  }

  /** With none, OkHttp skips the handshake. The runner's bytes are always plain. */
  public static SSLSocketFactory sslSocketFactory(Address address) {
    return null;
  }

  private static void replace(Class<?> type, String name, Object value)
      throws ReflectiveOperationException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    field.set(null, value);
  }
}
