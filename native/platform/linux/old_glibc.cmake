# glibc 2.34 moved libpthread and libdl into libc and gave their functions new versions, which an
# older system refuses. A binary that is linked against these empty stand-ins asks for the old
# libraries and versions, which every glibc has. old_glibc.cpp deals with functions that are new.

# link_old_library(TARGET SONAME [VERSION FUNCTION...]...)
function(link_old_library target soname)
  set(base ${CMAKE_CURRENT_BINARY_DIR}/old-glibc/${soname})
  foreach(word IN LISTS ARGN)
    if(word MATCHES ^GLIBC_)
      string(APPEND versions "${close}${word} {")
      set(close "};\n")
    else()
      string(APPEND versions " ${word};")
      string(APPEND functions "extern \"C\" void ${word}() {}\n")
    endif()
  endforeach()
  file(CONFIGURE OUTPUT ${base}.versions CONTENT "${versions}${close}")
  file(CONFIGURE OUTPUT ${base}.cpp CONTENT "${functions}")

  set(stand_in clap_java_old_${soname})
  add_library(${stand_in} MODULE ${base}.cpp)
  target_link_options(${stand_in} PRIVATE
    -nostdlib LINKER:-soname,${soname},--version-script=${base}.versions)
  set_target_properties(${stand_in} PROPERTIES LINK_DEPENDS ${base}.versions
    LIBRARY_OUTPUT_DIRECTORY old-glibc EXPORT_COMPILE_COMMANDS OFF CXX_VISIBILITY_PRESET default)
  # By its file, since CMake would put a target's folder on the plugin's search path.
  target_link_options(${target} INTERFACE
    LINKER:--push-state,--no-as-needed,$<TARGET_FILE:${stand_in}>,--pop-state)
  add_dependencies(${target} ${stand_in})
endfunction()

function(link_old_glibc target)
  link_old_library(${target} libdl.so.2
    GLIBC_2.2.5 dladdr dlerror dlopen dlsym dlvsym
    GLIBC_2.3.3 dlinfo)
  link_old_library(${target} libpthread.so.0
    GLIBC_2.2.5 __pthread_key_create pthread_attr_getstack pthread_attr_setstacksize pthread_create
      pthread_getattr_np pthread_getspecific pthread_key_create pthread_mutex_timedlock
      pthread_mutex_trylock pthread_mutexattr_destroy
      pthread_mutexattr_gettype pthread_mutexattr_init pthread_mutexattr_settype pthread_once
      pthread_setspecific pthread_sigmask
    GLIBC_2.4 pthread_mutexattr_setprotocol
    GLIBC_2.12 pthread_setname_np)
endfunction()
