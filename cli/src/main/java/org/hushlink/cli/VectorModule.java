package org.hushlink.cli;

import java.util.Optional;
import java.util.function.Supplier;
import org.hushlink.internal.linalg.KernelChoice;

/**
 * Loads the Vector API when the library first wants it. Asking for it with --add-modules would
 * print a warning, and slow every start.
 */
public final class VectorModule implements Supplier<Optional<Module>> {
  private static final String NAME = "jdk.incubator.vector";

  private VectorModule() {}

  /** Lets large networks use vector instructions in this JVM. */
  public static void offer() {
    KernelChoice.findVectorModuleWith(new VectorModule());
  }

  @Override
  public Optional<Module> get() {
    Optional<Module> present = ModuleLayer.boot().findModule(NAME);
    if (present.isPresent()) {
      return present;
    }
    try {
      // The jar's manifest exports this loader to us.
      Class<?> modules = Class.forName("jdk.internal.module.Modules");
      return Optional.of((Module) modules.getMethod("loadModule", String.class).invoke(null, NAME));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException unavailable) {
      return Optional.empty();
    }
  }
}
