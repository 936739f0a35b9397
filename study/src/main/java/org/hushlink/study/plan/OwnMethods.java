package org.hushlink.study.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.hushlink.io.text.SafeText;
import org.hushlink.study.method.PowerAllocator;

/** The files and the code behind the user's own methods, each found when it is first needed. */
public final class OwnMethods {
  private final Plan plan;
  private final Map<String, PowerAllocator> allocators;
  private final Map<String, RecordedPowers> files = new HashMap<>();

  OwnMethods(Plan plan, Map<String, PowerAllocator> supplied) {
    this.plan = plan;
    allocators = new HashMap<>(supplied);
  }

  /** Returns the file of a method whose powers are recorded. */
  public synchronized RecordedPowers file(StudyMethod method) {
    return files.computeIfAbsent(method.name(), name -> new RecordedPowers(plan, method));
  }

  /** Returns the code of a method that is a class or a function. */
  public synchronized PowerAllocator allocator(StudyMethod method) {
    return allocators.computeIfAbsent(
        method.name(),
        name -> {
          if (method.kind() == StudyMethod.Kind.FUNCTION) {
            throw method
                .entry()
                .fault(
                    SafeText.quote(name)
                        + " is a function, which only the Python or Java program that has it can"
                        + " run; save its powers, and name them as {powers: {file: p.npy}}");
          }
          return new AllocatorClass(method.entry().get("class")).create();
        });
  }

  /** Returns what changes when a method's class, or its powers for the first trials, do. */
  public Optional<String> digest(StudyMethod method, long trials) {
    return switch (method.kind()) {
      case FILE -> Optional.of(file(method).digest(trials));
      case CLASS -> Optional.of(new AllocatorClass(method.entry().get("class")).digest());
      default -> Optional.empty();
    };
  }
}
