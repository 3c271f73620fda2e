package org.mnml.plugin;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The plugin's logger, in a class of its own so that Logback starts only when there is trouble. */
final class Log {
  private static final Logger LOGGER = LoggerFactory.getLogger("plugin");

  private Log() {}

  static void warn(String message) {
    LOGGER.warn("{}", message);
  }

  static void error(String message, Throwable cause) {
    LOGGER.error(message, cause);
  }
}
