# Everything here meets the built plugins from outside, as a DAW does.

# Each target is one translation unit, which keeps compiling and clang-tidy quick.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

find_library(SNDFILE_LIBRARY sndfile REQUIRED)
find_package(Threads REQUIRED)

add_library(mnml_test_host STATIC
  host/audio.cpp host/clap_editor.cpp host/clap_events.cpp host/clap_plugin.cpp host/measure.cpp
  host/module.cpp host/player.cpp host/plugin.cpp host/vst3_editor.cpp host/vst3_objects.cpp
  host/vst3_plugin.cpp)
target_include_directories(mnml_test_host PUBLIC ..)
target_link_libraries(mnml_test_host
  PUBLIC mnml_plugin_headers mnml_warnings Threads::Threads
  PRIVATE ${SNDFILE_LIBRARY} ${CMAKE_DL_LIBS})

add_executable(mnml-host host/main.cpp)
target_link_libraries(mnml-host PRIVATE mnml_test_host)
set_target_properties(mnml-host PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

if(NOT BUILD_TESTING)
  return()
endif()

find_package(GTest REQUIRED)
find_package(X11 REQUIRED)

add_library(mnml_test_probes STATIC
  probe/editor_user.cpp probe/jvm_probe.cpp probe/paced_thread.cpp probe/preset_index.cpp
  probe/process_probe.cpp
  probe/host_window.cpp) # last, for Xlib's macros
target_link_libraries(mnml_test_probes PUBLIC mnml_test_host mnml_jni PRIVATE X11::X11 X11::Xtst)

add_executable(mnml-bench
  bench/bench.cpp bench/deadlines.cpp bench/footprint.cpp bench/main.cpp bench/soak.cpp
  bench/speed.cpp)
target_link_libraries(mnml-bench PRIVATE mnml_test_probes)
set_target_properties(mnml-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

add_subdirectory(integration)
