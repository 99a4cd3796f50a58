import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URLConnection;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * Fetches the jars and builds the adapter, whole or not at all. It runs from source, with the
 * adapter's folder, the cache's folder of jars, and the folder to build. Progress goes to standard
 * output, and the cause of a failure to standard error.
 */
public final class Install {
  private static final String CENTRAL = "https://repo.maven.apache.org/maven2";
  private static final int TIMEOUT_MILLIS = 30_000;

  private final Path sources;
  private final Path jars;
  private final Path draft;

  private record Jar(String group, String artifact, String version, String sha256) {
    String file() {
      return artifact + "-" + version + ".jar";
    }

    String path() {
      return String.join("/", group.replace('.', '/'), artifact, version, file());
    }
  }

  private Install(Path sources, Path jars) {
    this.sources = sources;
    this.jars = jars;
    draft = jars.resolveSibling("draft");
  }

  public static void main(String[] args) throws InterruptedException, NoSuchAlgorithmException {
    Thread watcher = new Thread(Install::stopWithRunner);
    watcher.setDaemon(true);
    watcher.start();
    try {
      new Install(Path.of(args[0]), Path.of(args[1])).install(Path.of(args[2]));
    } catch (IOException e) {
      System.err.println(e.getClass() == IOException.class ? e.getMessage() : e.toString());
      System.exit(1);
    }
    System.exit(0);
  }

  private static void stopWithRunner() {
    try {
      System.in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      System.err.println(e.getMessage());
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    Runtime.getRuntime().halt(1);
  }

  /** Several runs may come at once. The first does the work, and the others wait for it. */
  private void install(Path build)
      throws IOException, InterruptedException, NoSuchAlgorithmException {
    Files.createDirectories(jars);
    Path lock = jars.resolveSibling("install.lock");
    try (var file = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      file.lock();
      delete(draft);
      try {
        Files.createDirectories(draft);
        List<Jar> locked = lockedJars();
        fetch(locked.stream().filter(jar -> !Files.exists(jars.resolve(jar.file()))).toList());
        if (!Files.exists(build)) {
          Files.move(build(locked), build, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        delete(draft);
      }
    }
  }

  private List<Jar> lockedJars() throws IOException {
    return Files.readAllLines(sources.resolve("jars.lock")).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split("[: ]"))
        .map(parts -> new Jar(parts[0], parts[1], parts[2], parts[3]))
        .toList();
  }

  private void fetch(List<Jar> missing)
      throws IOException, InterruptedException, NoSuchAlgorithmException {
    if (missing.isEmpty()) {
      return;
    }
    String named = System.getenv().getOrDefault("UTS_MAVEN_REPOSITORY", "");
    Path maven = named.isEmpty() ? findMaven() : null;
    if (maven != null) {
      System.out.println("Fetching ably-java and its dependencies with Maven");
      runMaven(maven);
    } else {
      String repository = named.isEmpty() ? mirrorOfCentral() : named;
      for (Jar jar : missing) {
        System.out.println("Fetching " + jar.file());
        download(repository.replaceFirst("/*$", "/") + jar.path(), draft.resolve(jar.file()));
      }
    }
    for (Jar jar : missing) {
      Path fetched = draft.resolve(jar.file());
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(fetched));
      if (!HexFormat.of().formatHex(digest).equals(jar.sha256())) {
        throw new IOException(jar.file() + " does not have the SHA-256 checksum " + jar.sha256());
      }
      Files.move(fetched, jars.resolve(jar.file()), StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private static Path findMaven() {
    String command = File.separatorChar == '\\' ? "mvn.cmd" : "mvn";
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
        .map(folder -> new File(folder, command))
        .filter(File::canExecute)
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst()
        .orElse(null);
  }

  private void runMaven(Path maven) throws IOException, InterruptedException {
    Files.copy(sources.resolve("pom.xml"), draft.resolve("pom.xml"));
    Path log = draft.resolve("maven.log");
    ProcessBuilder command =
        new ProcessBuilder(
            maven.toString(), "-B", "-q", "dependency:copy-dependencies", "-DoutputDirectory=.");
    command.directory(draft.toFile()).redirectErrorStream(true).redirectOutput(log.toFile());
    if (command.start().waitFor() != 0) {
      String cause = new String(Files.readAllBytes(log)).strip().lines().findFirst().orElse("");
      throw new IOException("Maven could not fetch the jars: " + cause);
    }
  }

  /** The mirror in the user's Maven settings that stands for Central, or else Central. */
  private static String mirrorOfCentral() throws IOException {
    Path settings = Path.of(System.getProperty("user.home"), ".m2", "settings.xml");
    if (!Files.exists(settings)) {
      return CENTRAL;
    }
    NodeList mirrors;
    try {
      var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
      mirrors = parser.parse(settings.toFile()).getElementsByTagName("mirror");
    } catch (ParserConfigurationException | SAXException e) {
      throw new IOException(settings + " is not valid XML: " + e.getMessage(), e);
    }
    // As in Maven, a mirror that names Central comes before one that matches a pattern.
    for (String wanted : List.of("central", "*", "external:*")) {
      for (int i = 0; i < mirrors.getLength(); i++) {
        List<String> of = List.of(child(mirrors, i, "mirrorOf").split("\\s*,\\s*"));
        if (of.contains(wanted) && !of.contains("!central")) {
          return child(mirrors, i, "url");
        }
      }
    }
    return CENTRAL;
  }

  private static String child(NodeList parents, int index, String name) {
    NodeList children = ((Element) parents.item(index)).getElementsByTagName(name);
    return children.getLength() == 0 ? "" : children.item(0).getTextContent().strip();
  }

  private static void download(String url, Path file) throws IOException {
    try {
      URLConnection connection = URI.create(url).toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLIS);
      connection.setReadTimeout(TIMEOUT_MILLIS);
      try (InputStream body = connection.getInputStream()) {
        Files.copy(body, file);
      }
    } catch (IOException | IllegalArgumentException e) {
      String cause = "could not fetch " + url + ": " + e;
      throw new IOException(cause.replaceAll("//[^/@\\s]*@", "//"), e); // Without any password.
    }
  }

  /** The scheduler has a jar of its own, which goes where the JDK's classes can see it. */
  private Path build(List<Jar> locked) throws IOException {
    System.out.println("Building the ably-java adapter");
    String classes = draft.resolve("classes").toString();
    List<String> paths = locked.stream().map(jar -> jars.resolve(jar.file()).toString()).toList();
    List<String> javac = new ArrayList<>(List.of("--release", "17", "-encoding", "UTF-8"));
    javac.addAll(List.of("-d", classes, "-cp", String.join(File.pathSeparator, paths)));
    // Plain string building starts faster than the default, which generates classes at run time.
    javac.addAll(List.of("-proc:none", "-XDstringConcat=inline"));
    try (Stream<Path> files = Files.walk(sources.resolve("src/utsrunner"))) {
      files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(javac::add);
    }
    tool("javac", javac.toArray(String[]::new));

    Path build = Files.createDirectory(draft.resolve("build"));
    tool("jar", "c0f", build.resolve("threads.jar").toString(), "-C", classes, "utsrunner/threads");
    delete(Path.of(classes, "utsrunner", "threads"));
    Path manifest = draft.resolve("manifest");
    Files.writeString(
        manifest, "Premain-Class: utsrunner.agent.Agent\nCan-Retransform-Classes: true\n");
    String adapter = build.resolve("adapter.jar").toString();
    tool("jar", "c0fm", adapter, manifest.toString(), "-C", classes, ".");
    return build;
  }

  private static void tool(String name, String... args) throws IOException {
    var tool = ToolProvider.findFirst(name).orElseThrow(() -> new IOException("no " + name));
    if (tool.run(System.err, System.err, args) != 0) {
      throw new IOException(name + " failed");
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path each : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(each);
        }
      }
    }
  }
}
