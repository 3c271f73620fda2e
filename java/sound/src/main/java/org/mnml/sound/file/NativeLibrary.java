package org.mnml.sound.file;

import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import org.mnml.sound.SoundException;

/** A shared library of the system, loaded for the rest of the process's life. */
@SuppressWarnings("restricted")
final class NativeLibrary {
  private final SymbolLookup symbols;

  NativeLibrary(String fileName, String debianPackage) {
    try {
      symbols = SymbolLookup.libraryLookup(fileName, Arena.global());
    } catch (IllegalArgumentException e) {
      throw new SoundException(
          "Audio files need %s, which is missing: install the package %s"
              .formatted(fileName, debianPackage),
          e);
    }
  }

  Function function(String name, MemoryLayout result, MemoryLayout... arguments) {
    return link(name, FunctionDescriptor.of(result, arguments));
  }

  Function procedure(String name, MemoryLayout... arguments) {
    return link(name, FunctionDescriptor.ofVoid(arguments));
  }

  static String string(MemorySegment pointer) {
    return pointer.reinterpret(Integer.MAX_VALUE).getString(0);
  }

  private Function link(String name, FunctionDescriptor type) {
    return new Function(Linker.nativeLinker().downcallHandle(symbols.findOrThrow(name), type));
  }

  /** A C function. Arguments are boxed, which is nothing beside a call that moves a whole block. */
  record Function(MethodHandle handle) {
    Object call(Object... arguments) {
      try {
        return handle.invokeWithArguments(arguments);
      } catch (RuntimeException | Error e) {
        throw e;
      } catch (Throwable e) {
        throw new IllegalStateException("C code throws nothing", e);
      }
    }

    long number(Object... arguments) {
      return ((Number) call(arguments)).longValue();
    }

    MemorySegment pointer(Object... arguments) {
      return (MemorySegment) call(arguments);
    }
  }
}
