# The Java half: jars, the headers that they generate, the runtime and all else under lib/mnml-granular.

set(home ${MNML_STAGE}/lib/mnml-granular)
set(stamps ${CMAKE_BINARY_DIR}/stamps)
set(cli_target ${CMAKE_SOURCE_DIR}/java/cli/target)
set(tool ${MNML_JDK}/bin/java -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -cp ${home}/jars/*)
file(MAKE_DIRECTORY ${stamps})
file(GLOB presets CONFIGURE_DEPENDS presets/*.mnml)

if(MNML_BUILD_JAVA)
  find_program(MNML_MAVEN mvn REQUIRED)
  file(GLOB_RECURSE java_sources CONFIGURE_DEPENDS java/*/pom.xml java/*/src/main/*)
  add_custom_command(OUTPUT ${stamps}/maven
    # Maven never takes a dropped dependency out of this folder.
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${cli_target}/lib
    COMMAND ${CMAKE_COMMAND} -E env JAVA_HOME=${MNML_JDK}
      ${MNML_MAVEN} --quiet -Dmaven.test.skip=true --projects java/cli --also-make package
    COMMAND ${CMAKE_COMMAND} -E touch ${stamps}/maven
    DEPENDS pom.xml ${java_sources} ${presets}
    WORKING_DIRECTORY ${CMAKE_SOURCE_DIR} COMMENT "Building the jars" VERBATIM)
  set(built_jars ${stamps}/maven)
else()
  file(GLOB built_jars ${cli_target}/lib/mnml-*.jar)
  list(APPEND built_jars ${cli_target}/mnml-cli.jar)
endif()

# The start-up cache holds only for jars of the same date, so they get one that packers keep.
add_custom_command(OUTPUT ${stamps}/jars
  BYPRODUCTS ${MNML_GENERATED}/generated/layout.h ${MNML_GENERATED}/generated/parameters.h
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${home}/jars
  COMMAND ${CMAKE_COMMAND} -E copy_directory ${cli_target}/lib ${home}/jars
  COMMAND ${CMAKE_COMMAND} -E copy ${cli_target}/mnml-cli.jar ${home}/jars
  COMMAND find ${home}/jars -type f -exec touch --date=2025-01-01T00:00:00Z {} +
  COMMAND ${tool} org.mnml.plugin.tools.NativeHeaders ${MNML_GENERATED}/generated
  COMMAND ${CMAKE_COMMAND} -E touch ${stamps}/jars
  DEPENDS ${built_jars} COMMENT "Generating the C++ tables" VERBATIM)
add_custom_target(mnml_tables DEPENDS ${stamps}/jars)

add_custom_command(OUTPUT ${stamps}/jlink
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${home}/runtime
  COMMAND ${MNML_JDK}/bin/jlink -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1
    --add-modules java.desktop,java.logging,jdk.incubator.vector,jdk.management,jdk.unsupported
    --strip-java-debug-attributes --no-header-files --no-man-pages --output ${home}/runtime
  COMMAND ${tool} org.mnml.plugin.tools.IncubatorFlag ${home}/runtime
  COMMAND ${CMAKE_COMMAND} -E touch ${stamps}/jlink
  DEPENDS ${MNML_JDK}/release COMMENT "Linking the Java runtime" VERBATIM)

set(vst_presets "${MNML_STAGE}/share/vst3/presets/MNML/MNML Granular")
add_custom_command(OUTPUT ${stamps}/presets
  COMMAND ${CMAKE_COMMAND} -E rm -rf ${home}/presets ${vst_presets}
  COMMAND ${CMAKE_COMMAND} -E make_directory ${home}/presets
  COMMAND ${CMAKE_COMMAND} -E copy ${presets} ${home}/presets
  COMMAND ${CMAKE_COMMAND} -E env LC_ALL=C.UTF-8
    ${tool} org.mnml.plugin.tools.VstPresets ${home}/presets ${vst_presets}
  COMMAND ${CMAKE_COMMAND} -E touch ${stamps}/presets
  DEPENDS ${stamps}/jars ${presets} COMMENT "Staging the presets" VERBATIM)

configure_file(native/bridge/jvm.options ${home}/jvm.options COPYONLY)
foreach(font Inter-Medium.otf Inter-SemiBold.otf)
  configure_file(java/editor/src/main/resources/org/mnml/editor/widget/${font} ${home}/fonts/${font} COPYONLY)
endforeach()
configure_file(scripts/lib/mnml ${MNML_STAGE}/bin/mnml COPYONLY)

add_custom_command(OUTPUT ${home}/contents.txt
  COMMAND ${CMAKE_COMMAND} -DHOME_FOLDER=${home} -DSTART_CACHE=${MNML_START_CACHE}
    -P ${CMAKE_SOURCE_DIR}/cmake/seal_runtime.cmake
  DEPENDS ${stamps}/jars ${stamps}/jlink ${home}/jvm.options cmake/seal_runtime.cmake
  COMMENT "Making the start-up cache" VERBATIM)

add_custom_target(mnml_runtime DEPENDS ${home}/contents.txt ${stamps}/presets)
add_dependencies(mnml_runtime mnml_tables)
