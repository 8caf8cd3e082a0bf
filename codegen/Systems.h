// These are the systems that duckc makes executables for. Each is one row here, and a folder of
// runtime/system/.
#pragma once

#include <array>
#include <string_view>

// The build embeds each system's runtime as one file, which holds all that a program's own object
// needs. The file is empty if the build left that system out.
namespace duck::embedded {
std::string_view linuxRuntime();
std::string_view windowsRuntime();
} // namespace duck::embedded

namespace duck::codegen {

struct System {
  /// This is the name that --target takes.
  std::string_view name;
  /// The triple is LLVM's name for the system. It chooses the object format and how calls pass
  /// their arguments.
  std::string_view triple;
  std::string_view executableExtension;
  std::string_view objectExtension;
  std::string_view runtimeExtension;
  std::string_view (*runtime)();
  /// The output's path is joined to the last word.
  std::string_view linkerCommand;
};

/// The first system is the default.
inline constexpr std::array<System, 2> systems = {{
    {"linux", "x86_64-unknown-linux-musl", "", ".o", ".o", embedded::linuxRuntime,
     "ld.lld -static --gc-sections --threads=1 -znorelro --no-mmap-output-file --output="},
    // The symbols stay, since duckc knows its executables by them. There is no date in the file.
    {"windows", "x86_64-w64-windows-gnu", ".exe", ".obj", ".lib", embedded::windowsRuntime,
     "lld-link -lldmingw -lldignoreenv -subsystem:console -entry:duck_start -opt:ref,noicf "
     "-debug:dwarf -build-id:no -timestamp:0 -threads:1 -out:"},
}};

} // namespace duck::codegen
