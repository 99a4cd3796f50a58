package utsrunner.network;

import java.net.InetAddress;
import java.net.Socket;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.X509TrustManager;

/** What OkHttp must be given for TLS, and never uses. */
class NoTls extends SSLSocketFactory implements X509TrustManager {
  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return new X509Certificate[0];
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String kind) {
    throw unused();
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String kind) {
    throw unused();
  }

  @Override
  public String[] getDefaultCipherSuites() {
    throw unused();
  }

  @Override
  public String[] getSupportedCipherSuites() {
    throw unused();
  }

  @Override
  public Socket createSocket(Socket plain, String host, int port, boolean closes) {
    throw unused();
  }

  @Override
  public Socket createSocket(String host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port) {
    throw unused();
  }

  @Override
  public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
    throw unused();
  }

  private static UnsupportedOperationException unused() {
    return new UnsupportedOperationException("the adapter has only in-memory sockets");
  }
}
