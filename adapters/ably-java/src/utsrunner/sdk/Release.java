package utsrunner.sdk;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Which ably-java is on the class path. */
public final class Release {
  public static final String NAME = "io.ably:ably-java";

  private Release() {}

  /** Read by reflection, or the compiler would copy in the version that it saw. */
  public static String version() throws ReflectiveOperationException {
    return (String) Class.forName("io.ably.lib.BuildConfig").getField("VERSION").get(null);
  }

  /** The jar or folder that the client class came from. */
  public static String path() throws ReflectiveOperationException {
    Class<?> client = Class.forName("io.ably.lib.rest.AblyRest");
    try {
      return Path.of(client.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
