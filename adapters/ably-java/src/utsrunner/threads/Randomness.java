package utsrunner.threads;

import java.security.SecureRandom;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.UUID;

/** What the agent makes the SDK call for random numbers, which all come from the test's seed. */
public final class Randomness {
  private static SplittableRandom source = new SplittableRandom(0);

  private Randomness() {}

  public static void seed(long seed) {
    source = new SplittableRandom(seed);
  }

  public static long nextSeed() {
    return source.nextLong();
  }

  public static double random() {
    return source.nextDouble();
  }

  public static void nextBytes(SecureRandom replaced, byte[] bytes) {
    source.nextBytes(bytes);
  }

  public static void shuffle(List<?> list) {
    Collections.shuffle(list, new Random(nextSeed()));
  }

  public static UUID uuid() {
    return new UUID(nextSeed(), nextSeed());
  }
}
