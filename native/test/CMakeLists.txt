# Everything here meets the built plugins from outside, as a DAW does.

# Each target is one translation unit, which keeps compiling and clang-tidy quick.
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

string(TOLOWER ${CMAKE_SYSTEM_NAME} system)
set(system ${CMAKE_CURRENT_SOURCE_DIR}/system/${system})
include(${system}/system.cmake)

add_library(mnml_test_host STATIC
  host/audio.cpp host/clap_editor.cpp host/clap_events.cpp host/clap_plugin.cpp host/measure.cpp
  host/module.cpp host/player.cpp host/plugin.cpp host/vst3_editor.cpp host/vst3_objects.cpp
  host/vst3_plugin.cpp ${system}/system.cpp)
target_include_directories(mnml_test_host PUBLIC ..)
target_link_libraries(mnml_test_host PUBLIC mnml_plugin_headers mnml_warnings mnml_test_system)

add_executable(mnml-host host/main.cpp)
target_link_libraries(mnml-host PRIVATE mnml_test_host)
set_target_properties(mnml-host PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

if(NOT BUILD_TESTING)
  return()
endif()

add_library(mnml_test_probes STATIC
  probe/editor_user.cpp probe/jvm_probe.cpp probe/paced_thread.cpp probe/preset_index.cpp
  probe/host_window.cpp probe/quiet.cpp probe/swing_probe.cpp ${system}/process_probe.cpp
  ${system}/host_window.cpp) # last, for the window system's macros
target_link_libraries(mnml_test_probes PUBLIC mnml_test_host mnml_jni PRIVATE ${window_libraries})

add_executable(mnml-bench
  bench/bare_kernel.cpp bench/bench.cpp bench/cold_start.cpp bench/deadlines.cpp
  bench/drawing.cpp bench/footprint.cpp bench/main.cpp bench/soak.cpp bench/speed.cpp)
set_source_files_properties(bench/bare_kernel.cpp PROPERTIES COMPILE_OPTIONS "-O2;-ffp-contract=fast")
target_link_libraries(mnml-bench PRIVATE mnml_test_probes)
set_target_properties(mnml-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_BINARY_DIR})

add_subdirectory(integration)
