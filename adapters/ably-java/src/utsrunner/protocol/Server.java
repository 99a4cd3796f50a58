package utsrunner.protocol;

import static utsrunner.protocol.Peer.object;
import static utsrunner.protocol.Peer.text;

import com.google.gson.JsonObject;
import java.io.OutputStream;
import java.io.PrintStream;
import utsrunner.sdk.Crashes;
import utsrunner.sdk.Lacks;
import utsrunner.sdk.Release;
import utsrunner.sdk.SdkLog;
import utsrunner.threads.Randomness;
import utsrunner.threads.Scheduler;
import utsrunner.values.Fault;

/** Serves ably-java over the adapter protocol: the handshake, and whose turn it is. */
public final class Server {
  private static final int PROTOCOL = 2;

  private final Peer peer = new Peer();
  private RunningTest test;
  private int lastRequest;

  private Server() {}

  public static void main(String[] args) {
    Server server = new Server();
    // The SDK's default log handler prints there, which would break the protocol.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    Scheduler.install();
    Thread.setDefaultUncaughtExceptionHandler(server::uncaught);
    try {
      JsonObject stray = server.serveUntilAnswer();
      System.err.println("the runner answered no request: " + stray);
    } catch (RuntimeException | Error e) {
      e.printStackTrace();
    }
    Runtime.getRuntime().halt(1);
  }

  void notify(String method, JsonObject params) {
    if (!Scheduler.isStopping()) {
      peer.send(object("method", method, "params", params));
    }
  }

  /** Sends a request from one of the SDK's threads, which serves the runner until the answer. */
  JsonObject ask(String method, JsonObject params) {
    if (Scheduler.isStopping()) {
      return object();
    }
    peer.send(object("id", ++lastRequest, "method", method, "params", params));
    JsonObject answer = Scheduler.asHost(this::serveUntilAnswer);
    Scheduler.pause();
    return answer;
  }

  void crashed(String message) {
    notify("crashed", object("message", message));
    Scheduler.pause();
  }

  private JsonObject serveUntilAnswer() {
    while (true) {
      JsonObject message = peer.read();
      String method = text(message, "method");
      if (method == null) {
        return message;
      }
      JsonObject params = message.getAsJsonObject("params");
      if (message.has("id")) {
        JsonObject answer = answer(method, params);
        answer.add("id", message.get("id"));
        peer.send(answer);
      } else if (method.equals("advance")) {
        Scheduler.setClock(params.get("now").getAsLong());
      } else if (test != null) {
        test.notified(method, params);
      }
    }
  }

  private JsonObject answer(String method, JsonObject params) {
    try {
      return switch (method) {
        case "initialize" -> object("result", handshake(text(params, "sdk")));
        case "begin" -> begin(params);
        case "end" -> end();
        default -> test.answer(method, params);
      };
    } catch (ReflectiveOperationException | LinkageError e) {
      String sdk = text(params, "sdk");
      String cause = sdk + " is not a jar or a folder of ably-java's classes: " + e;
      return Codec.error(Fault.ADAPTER_ERROR, sdk == null ? e.toString() : cause);
    }
  }

  private static JsonObject handshake(String given) throws ReflectiveOperationException {
    JsonObject sdk = object("protocol", PROTOCOL, "adapter", "ably-java", "name", Release.NAME);
    sdk.addProperty("version", Release.version());
    sdk.addProperty("path", Release.path());
    sdk.add("lacks", Peer.json(Lacks.LACKS));
    sdk.add("ignores", Peer.json(Lacks.IGNORES));
    if (given == null) {
      sdk.addProperty("bundled", true);
    }
    return sdk;
  }

  private JsonObject begin(JsonObject params) throws ReflectiveOperationException {
    Randomness.seed(params.get("seed").getAsLong());
    Scheduler.setClock(params.get("now").getAsLong());
    boolean logs = "true".equals(text(params, "log"));
    SdkLog.copyTo(logs ? this::log : null);
    test = new RunningTest(this);
    return object("result", null);
  }

  private JsonObject end() {
    boolean clean = Scheduler.stopAll();
    test = null;
    return object("result", clean ? null : object("restart", true));
  }

  private void log(String level, String message) {
    notify("log", object("level", level, "message", message));
  }

  private void uncaught(Thread thread, Throwable error) {
    if (!Scheduler.isStopping()) {
      crashed("a thread of the SDK died of " + Crashes.describe(error));
    }
  }
}
